# A train that could be on either road draws forward. It could still be on either.
territory valley.toml
train 101 length 200 loco 81 at Alder main
order 101 to Cedar board
grant TO1
position 101 at km 29.9 => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish 101 at km 29.9 loco 81 stationary complete
order 101 to km 30.3
grant TO2
fulfil TO2 code @TO2.security at km 30.3 stationary complete told
train 202 length 200 loco 42 at Birch
order 202 to Cedar loop => refused OVERLAP
