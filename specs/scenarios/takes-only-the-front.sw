# A rescuer finds only the front of a failed train, and says that it has divided, as its form tells it to.
# The rest could be anywhere on the reservation.
# Shows: vehicles-hold
territory valley.toml
train 202 length 700 loco 82 at Birch
order 202 to Damson main
grant TO1
disabled 202 at km 35
cancel TO1 code @TO1.security at km 35 stationary told
train 303 length 100 loco 83 at Damson loop
special 303 from Damson loop to km 34 assist 202 reason "rescue"
grant SO1
divide 303 at km 35.1 length 400
fulfil SO1 code @SO1.security at Damson loop stationary complete told finished recovered 202 unmoved VEH1 length 400
toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
establish VEH1 at km 25 stationary complete
toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
toa PO-1 from km 34 to km 36 until 12:00
