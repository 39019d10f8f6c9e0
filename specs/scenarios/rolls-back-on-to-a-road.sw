# Its head was beyond the road, so to be in clear there it has rolled back, and may have pushed its portion.
territory valley.toml
train 101 length 1100 loco 81 at Alder main
order 101 to km 20.75
grant TO1
fulfil TO1 code @TO1.security at km 20.75 stationary complete told
divide 101 at km 20.75 length 400
position 101 at Birch => alarm OVERRUN
