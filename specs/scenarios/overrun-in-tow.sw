# A rescuer that overruns may have taken the failed train with it, so each is established in its own right.
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Cedar main
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 901 from Cedar main to km 24 assist 101 reason "traction failure"
grant SO1

# A true report of a division counts all that the train could be towing.
divide 901 at km 27 length 720 => refused TOO_LONG
divide 901 at km 27 length 500
position 901 at km 31 => alarm OVERRUN
cancel SO1 code @SO1.security stationary told
establish 901 at km 31 loco 48 stationary complete
toa PO-1 from km 35 to km 36 until 12:00 around 901 => refused OVERLAP
