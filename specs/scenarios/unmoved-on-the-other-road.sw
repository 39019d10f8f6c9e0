# A train stands through the loop, and its order back is by the main. It gives the km of its tail, and may not have moved.
territory valley.toml
train 101 length 1000 loco 81 at Alder main
order 101 to km 30.6 via Cedar loop
grant TO1
fulfil TO1 code @TO1.security at km 30.6 stationary complete told
order 101 to Cedar main
grant TO2
cancel TO2 code @TO2.security at km 29.6 stationary complete told
train 202 length 200 loco 42 at Alder main
order 202 to km 29.7 via Cedar loop => refused OVERLAP
