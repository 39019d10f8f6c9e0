# A failed train need not be complete, but no loss of wagons would put its head this near to Birch.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to Cedar main
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 21.3
cancel TO1 code @TO1.security at km 20.8 stationary told => alarm OVERRUN
train 202 length 200 loco 42 at Alder main
order 202 to Birch main => refused OVERLAP
