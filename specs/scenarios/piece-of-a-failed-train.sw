# A rescuer that stops short of a failed train may still find wagons that it lost, anywhere on its reservation.
# Shows: unknown-length
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Alder main
order 101 to Damson main
grant TO1
disabled 101 at km 35
cancel TO1 code @TO1.security at km 35 stationary told
special 901 from Alder main to km 28 assist 101 reason "examine the line"
grant SO1
divide 901 at km 22.98 length 420
parted 901 at km 10.52
fulfil SO1 code @SO1.security at Alder main stationary complete told finished length 20
# They are 400 m long, and reach into the throat.
establish VEH2 at km 11 stationary complete
toa PO-1 from km 10.6 to km 10.7 until 12:00 => refused OVERLAP
