# A train runs away with its wagons, and rolls back alone. That it never started does not reopen their track.
# Shows: overrun-in-tow
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 28
grant TO1
fulfil TO1 code @TO1.security at km 28 stationary complete told
divide 101 at km 28 length 100
special 101 from km 25 to km 29 assist VEH1 reason "fetch"
grant SO1
position 101 at km 30.3 => alarm OVERRUN
establish 101 at km 28.5 loco 81 stationary complete
cancel SO1 code @SO1.security at km 28.5 stationary complete told unstarted
toa PO-1 from km 29.7 to km 29.8 until 12:00 => refused OVERLAP
