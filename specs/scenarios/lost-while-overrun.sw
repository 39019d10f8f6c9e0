# Vehicles that come off a train which has overrun keep that track closed until they are found too.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
special 101 from Cedar main to km 39 reason "inspection"
grant SO1
position 101 at km 39.65 => alarm OVERRUN
parted 101 at km 38 length 200 => alarm OVERRUN
establish 101 at km 38 loco 81 stationary complete
toa PO-1 from km 39.5 to km 39.7 until 12:00 => refused OVERLAP
