# A failed train's track is reserved. One rescuer at a time goes in, and the two leave as one train.
# Shows: reservation, recovery
territory valley.toml
train 101 length 790 loco 81 at Alder main
train 901 length 20 loco 48 at Cedar loop
train 902 length 20 loco 49 at Alder loop
order 101 to Cedar main
grant TO1
report TO1 clear Alder code @TO1.Alder
special 901 from Cedar loop to km 25 assist 101 reason "just in case" => refused NOT_DISABLED
disabled 101 at km 25
report TO1 clear km 26 loco 81 => refused WRONG_STATE
special 901 from Cedar loop to km 25 assist 101 reason "traction failure" => refused OVERLAP
cancel TO1 code @TO1.security at km 25 stationary told

# All that the order held is reserved, behind the train and ahead of it.
order 902 to km 12 => refused RESERVED
order 101 to Cedar main => refused RESERVED
train 202 length 300 loco 42 at Cedar main => refused OVERLAP
special 901 from Cedar loop to km 25 reason "traction failure" => refused RESERVED
special 901 from Cedar loop to Damson main assist 101 reason "the wrong way" => refused OUTSIDE_LIMITS

# A rescuer that stops short of the train cannot bring it out.
special 902 from Alder loop to km 12 assist 101 reason "to inspect"
grant SO1
special 901 from Cedar loop to km 25 assist 101 reason "traction failure" => refused OVERLAP
fulfil SO1 code @SO1.security at Alder loop stationary complete told finished recovered 101 => refused WRONG_TRAIN
fulfil SO1 code @SO1.security at Alder loop stationary complete told finished

special 901 from Cedar loop to km 25 assist 101 reason "traction failure"
assure SO2 communication obstructions advised can
issue SO2 => refused ASSURANCE_MISSING
grant SO2
special 101 from km 25 to Birch reason "repaired" => refused OVERLAP
toa PO-1 from km 12 to km 13 until 12:00 around 101 => refused OVERLAP
cancel SO2 code @SO2.security at Cedar loop stationary complete told unstarted recovered 101 => refused WRONG_TRAIN
fulfil SO2 code @SO2.security at Cedar loop stationary complete told finished recovered 902 => refused NOT_DISABLED
fulfil SO2 code @SO2.security at Cedar loop stationary complete told finished recovered 101
position 101 at Cedar loop => refused WRONG_STATE

# Together they are 810 m, too long for the loop, so they keep the throat.
order 902 to Cedar main => refused OVERLAP
order 902 to Cedar board
