# A lap ends just short of the portion that the train left. A next order would run on into it.
territory ring.toml
train 101 length 1500 loco 81 at Alder main
order 101 to Birch via km 15
grant TO1
fulfil TO1 code @TO1.security at Birch stationary complete told
order 101 to km 15 via Cedar main via Damson
grant TO2
divide 101 at Birch length 300
order 101 to km 19.4 after TO2 => refused OVERLAP
