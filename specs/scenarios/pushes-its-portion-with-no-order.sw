# A train that filled its road divides, and is then reported too far back to leave its portion room.
territory valley.toml
train 101 length 1000 loco 81 at Alder main
order 101 to Birch
grant TO1
fulfil TO1 code @TO1.security at Birch stationary complete told
divide 101 at Birch length 400
position 101 at km 20 => alarm OVERRUN
toa PO-1 from km 18 to km 19.4 until 12:00 => refused OVERLAP
