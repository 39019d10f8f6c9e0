# If the rescuer fails too, the next one names both, and joins any TOA that is around them.
# Shows: reservation, recovery
territory valley.toml
train 101 length 400 loco 81 at Alder main
train 901 length 20 loco 48 at Birch
order 101 to km 15
grant TO1
disabled 101 at km 15
fulfil TO1 code @TO1.security at km 15 stationary complete told
special 901 from Birch to km 15 assist 101 reason "brake failure"
grant SO1
disabled 901 at km 17
cancel SO1 code @SO1.security at km 17 stationary told unfinished
toa PO-1 from km 14 to km 18 until 12:00 around 101 => refused OVERLAP
toa PO-1 from km 14 to km 18 until 12:00 around 101 around 901
grant TOA1
train 902 length 20 loco 49 at Alder loop
special 902 from Alder loop to km 17 assist 101 with TOA1 code @TOA1.supplementary pilot PO-1 reason "two failures" => refused RESERVED
special 902 from Alder loop to km 17 assist 101 assist 901 reason "two failures" => refused OVERLAP
special 902 from Alder loop to km 17 assist 101 assist 901 with TOA1 code @TOA1.supplementary pilot PO-1 reason "two failures"
grant SO2
depart SO2
fulfil SO2 code @SO2.security at Alder loop stationary complete told finished recovered 101 recovered 901
train 103 length 300 loco 83 at Birch
disabled 902 at Alder loop
remove 902 complete

# A rescuer that fails with the train coupled on says so, and all that either held is reserved.
train 104 length 400 loco 84 at Damson main
train 903 length 20 loco 50 at Cedar main
disabled 104 at Damson main
special 903 from Cedar main to Damson main assist 104 reason "brake failure"
grant SO3
disabled 903 at km 35
cancel SO3 code @SO3.security at km 35 stationary told unfinished recovered 104
position 104 at km 35 => refused WRONG_STATE
train 105 length 400 loco 85 at Damson main => refused OVERLAP
