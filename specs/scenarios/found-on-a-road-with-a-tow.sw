# A train overruns with wagons ahead, and runs on to a road. They may be beyond its far end.
territory valley.toml
train 501 length 700 loco 51 at Birch
special 501 from Birch to km 26 reason "trial run"
grant SO1
divide 501 at km 25 length 100
position 501 at Cedar main => alarm OVERRUN
toa PO-1 from km 30.8 to km 31 until 12:00 => refused OVERLAP
