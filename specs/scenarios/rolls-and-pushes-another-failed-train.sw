# Two failed trains stand one behind the other. The first gives a place that leaves the second no room in the limits.
territory valley.toml
train 101 length 500 loco 81 at Birch
train 901 length 300 loco 48 at Cedar main
train 902 length 20 loco 49 at Damson main
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 901 from Cedar main to km 25 assist 101 reason "failure"
grant SO1
disabled 901 at km 27
cancel SO1 code @SO1.security at km 27 stationary told unfinished unmoved 101
special 902 from Damson main to km 24.5 assist 101 assist 901 reason "failure"
grant SO2
position 901 at km 25.3
position 901 at km 24.8 => alarm OVERRUN
