# Vehicles that were left behind roll past their train. They are not behind it any more.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to km 32 via Cedar loop
grant TO1
divide 101 at km 28 length 300
position 101 at Cedar loop
position VEH1 at km 35 => alarm OVERRUN
establish VEH1 at km 35 stationary complete => refused OVERLAP
fulfil TO1 code @TO1.security at km 32 stationary complete told
establish VEH1 at km 35 stationary complete
order 101 to Damson main => refused OVERLAP
