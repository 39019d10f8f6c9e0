# A rescuer fails, and nobody says that its consist is complete. What it was towing may have parted on the way.
territory valley.toml
train 101 length 600 loco 81 at Birch
train 901 length 20 loco 48 at Damson main
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 901 from Damson main to km 24 assist 101 reason "failure"
grant SO1
disabled 901 at km 37.02
cancel SO1 code @SO1.security at km 37.02 stationary told unfinished leaving 101 at km 37
special 901 from km 37 to Damson main assist 101 reason "repaired"
grant SO2
fulfil SO2 code @SO2.security at Damson main stationary complete told finished unmoved 101
train 202 length 300 loco 42 at Cedar main => refused OVERLAP
establish 101 at km 37 loco 81 stationary complete
train 202 length 300 loco 42 at Cedar main
