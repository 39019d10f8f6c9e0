# A failed train rolls away with its rear portion. That its rescuer never started says nothing of either.
territory valley.toml
train 101 length 900 loco 81 at Alder main
train 901 length 20 loco 48 at Cedar main
train 202 length 300 loco 82 at Alder loop
order 101 to km 26
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
divide 101 at km 25 length 100
special 901 from Cedar main to km 24 assist 101 assist VEH1 reason "failure"
grant SO1
position 101 at km 19.7 => alarm OVERRUN
cancel SO1 code @SO1.security at Cedar main stationary complete told unstarted
establish 101 at km 19.7 loco 81 stationary complete
order 202 to Birch board => refused OVERLAP
