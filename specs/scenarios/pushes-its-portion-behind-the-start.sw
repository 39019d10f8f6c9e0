# A train set out from either board. It divides, and rolls back past where it could have stood.
territory valley.toml
train 501 length 900 loco 51 at Alder main
order 501 to Cedar main
grant TO1
cancel TO1 code @TO1.security at Birch board stationary complete told
order 501 to Cedar main
grant TO2
divide 501 at km 21.5 length 100
position 501 at km 19.4 => alarm OVERRUN
