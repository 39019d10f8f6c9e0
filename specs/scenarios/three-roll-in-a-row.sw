# Three bodies stand end to end, and roll. The one that reports does not touch the one that leads.
territory valley.toml
train 501 length 1500 loco 51 at Alder main
order 501 to km 26
grant TO1
fulfil TO1 code @TO1.security at km 26 stationary complete told
divide 501 at km 26 length 900
disabled 501 at km 26
train 900 length 20 loco 90 at Cedar main
special 900 from Cedar main to km 22 assist 501 assist VEH1 reason "failure"
grant SO1
cancel SO1 code @SO1.security at km 26.02 stationary complete told unfinished leaving 501 at km 26 leaving VEH1 at km 24.5
position 900 at km 21.6 => alarm OVERRUN
train 502 length 300 loco 52 at Alder main
order 502 to Birch => refused OVERLAP
