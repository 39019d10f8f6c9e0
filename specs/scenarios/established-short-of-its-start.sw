# It is found 3 km back, in its own section, and must run over the track between to take up its order.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
order 101 to Cedar main
position 101 at km 12 => alarm OVERRUN
establish 101 at km 22 loco 81 stationary complete
grant TO2
position 101 at km 23
