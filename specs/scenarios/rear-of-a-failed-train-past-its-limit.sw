# A failed train rolls on, and gives a rear that leaves it no room short of its limit.
territory valley.toml
train 501 length 900 loco 51 at Birch
order 501 to km 29
grant TO1
disabled 501 at km 28
report TO1 clear km 28.9 loco 51 => alarm OVERRUN
train 502 length 300 loco 52 at Damson main
order 502 to Cedar main => refused OVERLAP
