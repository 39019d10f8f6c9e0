# On a ring, going onward can bring a train round to the worksite again.
territory ring.toml
train 101 length 400 loco 81 at Birch
order 101 to km 15 via Damson
grant TO1
report TO1 clear km 25 loco 81
toa PO-1 from km 14 to km 27 via Birch until 12:00 worksite 22 23 behind 101 => refused TRAIN_NOT_PAST
toa PO-1 from km 18 to km 27 via Birch until 12:00 worksite 22 23 behind 101
grant TOA1
cancel TO1 code @TO1.security at km 26 stationary complete told
order 101 to km 19 via Damson => refused OVERLAP
order 101 to Alder main via Damson
