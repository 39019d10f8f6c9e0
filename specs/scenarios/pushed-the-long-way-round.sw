# A train rolls back round a ring, pushing its portion, to a place that would be nearer the other way.
# Shows: overrun-in-tow
territory ring.toml
train 101 length 300 loco 81 at Birch
order 101 to km 145 via Cedar main
grant TO1
divide 101 at km 25 length 50
report TO1 clear Cedar code @TO1.Cedar
position 101 at km 12 => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish 101 at km 12 loco 81 stationary complete
# Its portion is still there, whatever becomes of the train.
toa PO-1 from km 11 to km 11.9 until 12:00 around 101 => refused OVERLAP
