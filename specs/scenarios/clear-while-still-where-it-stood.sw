# 102 was established facing either way, so its tail could be in Alder loop. Its next order takes the main.
# Reporting clear of Birch must not give up the loop until that is ruled out.
territory close-quarters.toml
train 102 length 599 loco 82 at Damson main
position 102 at km 10.303 on Main => alarm OVERRUN
establish 102 at km 103.943 on Fork loco 82 stationary complete
order 102 to km 10.570 via km 104.012
grant TO1
order 102 to Alder main after TO1
grant TO2
fulfil TO1 code @TO1.security at km 10.570 on Main stationary complete told
report TO2 clear Birch code @TO2.Birch
train 103 length 100 loco 83 at Alder loop => refused OVERLAP
fulfil TO2 code @TO2.security at Alder main stationary complete told
train 103 length 100 loco 83 at Alder loop
