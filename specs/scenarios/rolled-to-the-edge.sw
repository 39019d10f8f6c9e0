# Vehicles are seen 50 m inside their own section, where 300 m may not fit.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to Cedar main
grant TO1
divide 101 at km 25 length 300
fulfil TO1 code @TO1.security at Cedar main stationary complete told
position VEH1 at km 22
position VEH1 at km 20.55 => alarm OVERRUN
train 202 length 200 loco 42 at Alder main
order 202 to Birch main => refused OVERLAP
