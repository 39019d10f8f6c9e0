# A train rolls past the limit of an order that is not yet in force, and stays there. It still faces the way it did.
# Shows: keeps-cover
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to km 20.6
grant TO1
fulfil TO1 code @TO1.security at km 20.6 stationary complete told
order 101 to km 20.8
position 101 at km 20.9
grant TO2
cancel TO2 code @TO2.security at km 20.9 stationary complete told
train 202 length 300 loco 42 at Alder main
order 202 to Birch => refused OVERLAP
