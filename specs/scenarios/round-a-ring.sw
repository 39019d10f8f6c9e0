# A train goes on round a ring, to the place that it last reported clear of. That is no overrun.
territory ring.toml
train 101 length 400 loco 81 at Alder main
order 101 to Cedar main via Birch
grant TO1
report TO1 clear Birch code @TO1.Birch
fulfil TO1 code @TO1.security at Cedar main stationary complete told
order 101 to Birch via Damson
grant TO2
position 101 at Damson
fulfil TO2 code @TO2.security at Birch stationary complete told
