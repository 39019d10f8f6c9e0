# A train that has run away rolls back down another line. Both places that its km fits are closed.
# Shows: overrun
territory valley.toml
train 101 length 100 loco 81 at Gum main
position 101 at km 35 => alarm OVERRUN
position 101 at km 44 => alarm OVERRUN
toa PO-1 from km 43 to km 45 on Valley until 12:00 => refused OVERLAP
