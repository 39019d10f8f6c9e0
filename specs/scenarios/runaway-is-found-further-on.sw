# The roll is reported while the train still moves. It stops beyond vehicles that stood on Birch main.
territory wide-yards.toml
train 505 length 800 loco 85 at Birch main
shunt 505 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch loop stationary complete told finished left Birch main length 100
train 101 length 300 loco 81 at Cedar main
order 101 to km 27
grant TO1
fulfil TO1 code @TO1.security at km 27 stationary complete told
rolled 101 at km 26 => alarm OVERRUN
establish 101 at km 19.35 loco 81 stationary complete => alarm OVERRUN
train 202 length 100 loco 82 at Alder main
order 202 to Birch board => refused OVERLAP
