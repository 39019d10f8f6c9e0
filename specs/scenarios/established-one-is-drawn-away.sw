# A coupled pair rolls, and one of them is established. The other then rolls on, and may have drawn it along.
territory valley.toml
train 501 length 20 loco 51 at Birch
train 900 length 600 loco 90 at Alder main
order 501 to km 26
grant TO1
disabled 501 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 900 from Alder main to km 28 assist 501 reason "failure"
grant SO1
cancel SO1 code @SO1.security at km 24.98 stationary complete told unfinished
position 900 at km 33 => alarm OVERRUN
establish 900 at km 33 loco 90 stationary complete
position 501 at km 39.3 => alarm OVERRUN
train 502 length 300 loco 52 at Elm-Flat main
order 502 to Damson main => refused OVERLAP
