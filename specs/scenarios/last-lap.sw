# On a ring, a rear that was reported on the last lap says nothing, and neither does being behind it the long way round.
territory ring.toml
train 101 length 400 loco 81 at Birch
order 101 to Alder main via Damson
grant TO1
report TO1 clear km 22 loco 81
toa PO-1 from km 21 to km 27 via km 24 until 12:00 worksite 25 26 behind 101 => refused TRAIN_NOT_PAST
fulfil TO1 code @TO1.security at Alder main stationary complete told
order 101 to Cedar main via Birch
grant TO2
toa PO-1 from km 14 to km 16 via km 15 until 12:00 behind 101 => refused TRAIN_NOT_PAST

# A limit on the train's own road is not reached by going right round.
train 202 length 20 loco 42 at Damson
order 202 to km 140.1 => refused NO_ROUTE
