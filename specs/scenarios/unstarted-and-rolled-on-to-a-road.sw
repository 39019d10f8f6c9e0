# The failed train had too little of itself on the road to be there, and its rescuer never started.
territory valley.toml
train 101 length 900 loco 81 at Birch
order 101 to km 20.75
grant TO1
divide 101 at km 20.75 length 400
fulfil TO1 code @TO1.security at km 20.75 stationary complete told
disabled 101 at km 20.75
train 901 length 20 loco 90 at Cedar main
special 901 from Cedar main to Birch assist 101 assist VEH1 reason "failure"
grant SO1
position 101 at Birch
cancel SO1 code @SO1.security at Cedar main stationary complete told unstarted => alarm OVERRUN
