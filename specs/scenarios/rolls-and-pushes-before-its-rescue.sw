# A failed train gives a place that leaves no room behind it for its portion. It has rolled, and pushed that out.
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Cedar main
order 101 to km 26
grant TO1
report TO1 clear Birch code @TO1.Birch
divide 101 at km 25 length 200
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 901 from Cedar main to km 24.2 assist 101 assist VEH1 reason "failure"
grant SO1
position 101 at km 24.8
position 101 at km 24.4 => alarm OVERRUN
