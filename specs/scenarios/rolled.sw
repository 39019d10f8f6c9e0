# A train rolls a little way, and pushes the wagons behind it. Its new place is one that the record allows.
territory valley.toml
train 101 length 700 loco 81 at Birch
shunt 101 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 300
rolled 101 at km 19.7 => alarm OVERRUN
toa PO-1 from km 18 to km 19.4 until 12:00 => refused OVERLAP

# Each is found on its own.
establish 101 at km 19.7 loco 81 stationary complete
toa PO-1 from km 12 to km 13 until 12:00 around 101 => refused OVERLAP
establish VEH1 at km 19 stationary complete
toa PO-1 from km 12 to km 13 until 12:00 around 101 around VEH1
