# Both rears are on the track where the train stood. Each is recorded, so a third cannot go back.
territory valley.toml
train 101 length 800 loco 81 at Cedar main
order 101 to km 22
grant TO1
fulfil TO1 code @TO1.security at km 22 stationary complete told
order 101 to km 26
grant TO2
report TO2 clear km 22.5 loco 81
report TO2 clear km 22.6 loco 81
report TO2 clear km 22.55 loco 81 => refused OUTSIDE_LIMITS
