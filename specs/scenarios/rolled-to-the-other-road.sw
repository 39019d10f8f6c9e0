# With no authority, a train may have gone into the throat and back on to the other road.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
train 202 length 300 loco 82 at Birch
rolled 101 at km 29.9 => alarm OVERRUN
order 202 to Cedar loop => refused OVERLAP
