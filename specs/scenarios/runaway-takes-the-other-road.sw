# Nobody set Cedar's points for the runaway, so its rear may be on the road that no order names.
territory wide-yards.toml
train 101 length 700 loco 81 at Birch main
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
disabled 101 at km 25
train 202 length 100 loco 82 at Damson main
special 202 from Damson main to km 24 assist 101 reason "rescue"
grant SO1
rolled 101 at km 35 => alarm OVERRUN
parted 101 at km 35 length 300 => alarm OVERRUN
train 303 length 800 loco 83 at Cedar loop => refused OVERLAP
