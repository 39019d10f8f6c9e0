# Wagons roll after a train, and may have stopped where the train stood.
territory valley.toml
train 101 length 800 loco 81 at Birch
order 101 to km 21
grant TO1
fulfil TO1 code @TO1.security at km 21 stationary complete told
divide 101 at km 21 length 500
establish VEH1 at Birch stationary complete
rolled 101 at km 33 => alarm OVERRUN
establish 101 at km 33 loco 81 stationary complete
toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
