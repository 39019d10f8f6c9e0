# At the end of a line, the outer end of the yard is a board too.
territory valley.toml
train 101 length 200 loco 81 at Birch
order 101 to km 9.2 via Alder main
grant TO1
fulfil TO1 code @TO1.security at Alder board stationary complete told
toa PO-1 from km 9.2 to km 9.5 until 12:00 => refused OVERLAP
establish 101 at km 9.2 loco 81 stationary complete
position 101 at Alder board
toa PO-1 from km 10.5 to km 10.8 until 12:00
