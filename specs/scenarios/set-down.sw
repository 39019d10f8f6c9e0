# A rescuer may leave a failed train anywhere within its limits. Until the crew says where, all of that is held.
# Shows: may-be-moved
territory valley.toml
train 101 length 500 loco 81 at Birch
train 901 length 20 loco 48 at Damson main
train 202 length 300 loco 42 at Damson loop
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 901 from Damson main to km 24 assist 101 reason "to clear the section"
grant SO1
fulfil SO1 code @SO1.security at Damson main stationary complete told finished
order 202 to Cedar main => refused RESERVED
toa PO-1 from km 34 to km 35 until 12:00 => refused OVERLAP

# A sighting frees nothing. Establishing its place frees what was held in doubt, and keeps its reservation.
position 101 at Cedar main
toa PO-1 from km 34 to km 35 until 12:00 => refused OVERLAP
establish 101 at Cedar main loco 81 stationary complete
toa PO-1 from km 34 to km 35 until 12:00
cancel TOA1 told
toa PO-1 from km 22 to km 23 until 12:00 => refused OVERLAP

# The crew can say so as its order ends, but only of what the order names.
special 901 from Damson main to Cedar main assist 101 reason "to look it over"
grant SO2
fulfil SO2 code @SO2.security at Damson main stationary complete told finished unmoved 202 => refused WRONG_TRAIN
fulfil SO2 code @SO2.security at Damson main stationary complete told finished unmoved 101
order 202 to Cedar loop
cancel TO2 told
special 901 from Damson main to Cedar main assist 101 reason "to draw it forward"
grant SO3
fulfil SO3 code @SO3.security at Damson main stationary complete told finished leaving 101 at Cedar loop => alarm OVERRUN
expect SO3 in-force
cancel SO3 code @SO3.security at Damson main stationary complete told unfinished leaving 101 at km 35
order 202 to Cedar loop => refused RESERVED
