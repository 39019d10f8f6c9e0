# Drawing along the road where it stood is progress, and no lap: each rear is recorded.
territory valley.toml
train 101 length 100 loco 81 at Birch
order 101 to Cedar main
grant TO1
report TO1 clear km 29.8 loco 81
fulfil TO1 code @TO1.security at Cedar main stationary complete told
order 101 to Damson main
grant TO2
report TO2 clear km 30.2 loco 81
report TO2 clear km 30.0 loco 81 => refused OUTSIDE_LIMITS
