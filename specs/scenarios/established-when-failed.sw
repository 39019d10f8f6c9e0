# A failed train keeps the track of its cancelled order, wherever it is then found.
territory valley.toml
train 101 length 400 loco 81 at Alder main
order 101 to Cedar main
grant TO1
disabled 101 at km 15
position 101 at km 32 => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish 101 at km 32 loco 81 stationary complete
train 102 length 100 loco 82 at Alder main => refused OVERLAP
train 103 length 100 loco 83 at Birch => refused OVERLAP
