# The portion stands on the track of the next order only. It may have been pushed all the same.
territory valley.toml
train 101 length 400 loco 81 at Alder main
order 101 to Birch
grant TO1
order 101 to Damson main after TO1
grant TO2
divide 101 at km 35 length 100
rolled 101 at km 22 => alarm OVERRUN
cancel TO2 code @TO2.security stationary told
cancel TO1 code @TO1.security stationary told
establish 101 at km 22 loco 81 stationary complete
toa PO-1 from km 21 to km 22 until 12:00 around 101 => refused OVERLAP
