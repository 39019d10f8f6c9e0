# The towed train is 100 m long. Its rescuer, 700 m long, is ahead of it and in Damson.
territory valley.toml
train 101 length 100 loco 81 at Alder main
order 101 to km 27
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
train 202 length 700 loco 42 at Cedar main
special 202 from km 39.1 to km 24 assist 101 reason "to assist"
grant SO1
position 101 at km 39.2 => alarm OVERRUN
train 303 length 200 loco 43 at Elm-Flat main
order 303 to Damson main => refused OVERLAP
