# A lost portion is found by one end, 100 m from Birch. The other 200 m could be in Birch.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to Cedar main
grant TO1
report TO1 clear Birch code @TO1.Birch
parted 101 at km 22 length 300
fulfil TO1 code @TO1.security at Cedar main stationary complete told
establish VEH1 at km 20.6 stationary complete
train 202 length 200 loco 42 at Alder main
order 202 to Birch main => refused OVERLAP
