# Facing Down with its head at the Up end of the line, none of the train would be in the territory. That is no agreement.
territory valley.toml
train 101 length 300 loco 81 at Alder main
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
position 101 at km 9.2 => alarm OVERRUN
train 202 length 300 loco 82 at Birch => refused OVERLAP
