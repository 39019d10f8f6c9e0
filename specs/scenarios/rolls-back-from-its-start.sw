# Its head was at km 31.5, and it has not turned. At km 31.2 it has rolled back, and its tail is in Cedar's throat.
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to km 31.5
grant TO1
fulfil TO1 code @TO1.security at km 31.5 stationary complete told
order 101 to Damson main
grant TO2
cancel TO2 code @TO2.security at km 31.2 stationary complete told => alarm OVERRUN
train 202 length 100 loco 82 at Birch
order 202 to km 30.65 => refused OVERLAP
