# A rear portion is found by one end, where the front portion stood. The rest of it could be in Cedar.
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to "Elm Flat" main
grant TO1
divide 101 at km 29.2 length 300
fulfil TO1 code @TO1.security at "Elm Flat" main stationary complete told
establish VEH1 at km 29.15 stationary complete
train 202 length 300 loco 82 at Gum main
order 202 to Cedar main => refused OVERLAP
