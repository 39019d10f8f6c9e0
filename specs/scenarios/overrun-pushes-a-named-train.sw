# A light engine slides past the board at which it was to wait. It may be pushing the 700 m train that it was sent to.
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Alder main
order 101 to km 30.39 via Cedar main
grant TO1
disabled 101 at km 30.35
cancel TO1 code @TO1.security at km 30.35 stationary complete told
special 901 from Alder main to Cedar board assist 101 reason "wait at the board"
grant SO1
position 901 at km 30.3 => alarm OVERRUN
toa PO-1 from km 30.8 to km 31.5 until 12:00 => refused OVERLAP
