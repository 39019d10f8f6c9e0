# The failed train runs into its rescuer's track, and its vehicles follow. Ending the rescue frees none of their way.
territory wide-yards.toml
train 101 length 700 loco 81 at Birch main
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
divide 101 at km 25 length 300
disabled 101 at km 25
train 202 length 100 loco 82 at Damson main
special 202 from Damson main to km 24 assist 101 assist VEH1 reason "rescue"
grant SO1
rolled 101 at km 35 => alarm OVERRUN
cancel SO1 code @SO1.security at Damson main stationary complete told unstarted
toa PO-1 from km 29.6 to km 30.4 until 12:00 => refused OVERLAP
