# A failed train stands against wagons that its rescuer's order does not name. They roll away together.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
order 101 to Birch board
grant TO1
fulfil TO1 code @TO1.security at Birch board stationary complete told
disabled 101 at Birch board
train 202 length 500 loco 82 at Birch
shunt 202 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 100
special 202 from Birch to Alder main assist VEH1 reason "leaving the yard"
grant SO1
fulfil SO1 code @SO1.security at Alder main stationary complete told finished unmoved VEH1
remove 202 complete
train 901 length 100 loco 48 at Cedar main
special 901 from Cedar main to km 20.7 assist 101 reason "failure"
grant SO2
position 101 at km 11.2 => alarm OVERRUN
cancel SO2 code @SO2.security at Cedar main stationary complete told unstarted
establish 101 at km 11.2 loco 81 stationary complete
toa PO-1 from km 10.5 to km 10.8 until 12:00 => refused OVERLAP
