# A train of 900 m has an end at km 21.500, so km 20.800 is neither end unless it has rolled.
territory valley.toml
train 101 length 900 loco 81 at Alder main
special 101 from Alder main to km 25 reason "inspection"
grant SO1
fulfil SO1 code @SO1.security at km 21.5 stationary complete told finished
position 101 at km 20.6
position 101 at km 21.5
position 101 at km 20.8 => alarm OVERRUN
train 202 length 300 loco 82 at Alder main
order 202 to Birch main => refused OVERLAP
