# It has rolled 2 km on its own track since its order was compiled, and so must cover the gap to the order's start.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
order 101 to Cedar main
position 101 at km 23
grant TO2
position 101 at km 23.6
fulfil TO2 code @TO2.security at Cedar main stationary complete told
