# The crew has overrun, and has not yet walked the train. The track is closed all the same.
territory valley.toml
train 101 length 500 loco 81 at Alder main
order 101 to Birch main
grant TO1
cancel TO1 code @TO1.security at km 22 stationary told => alarm OVERRUN
train 202 length 300 loco 82 at Cedar main
order 202 to km 21 => refused OVERLAP
