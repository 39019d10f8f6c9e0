# A repaired train takes itself out on a Special Order. Its reservation lasts until it is on a road.
# Shows: reservation, recovery
territory valley.toml
train 101 length 400 loco 81 at Birch
order 101 to Cedar main
issue TO1
disabled 101 at Birch
issue TO1 => refused RESERVED
cancel TO1 told
special 101 from Birch to Cedar loop reason "running on one engine"
grant SO1
fulfil SO1 code @SO1.security at km 25 stationary complete told finished
order 101 to Cedar main => refused RESERVED
train 103 length 300 loco 83 at Birch => refused OVERLAP
special 101 from km 25 to Cedar loop reason "running on one engine"
grant SO2
fulfil SO2 code @SO2.security at Cedar loop stationary complete told finished
train 103 length 300 loco 83 at Birch
order 101 to Damson main

# With no order, only the track under a failed train is reserved.
disabled 103 at Birch
order 103 to Alder main => refused RESERVED
toa PO-1 from Birch to Cedar until 12:00
special 103 from Birch to Birch reason "repaired where it stands"
grant SO3
fulfil SO3 code @SO3.security at Birch stationary complete told finished
order 103 to Alder main
disabled 103 at Birch
cancel TO3 told
