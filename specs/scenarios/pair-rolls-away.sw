# Nobody said whether the vehicles were coupled on. When they roll away, the train may have gone with them.
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to Cedar main
grant TO1
divide 101 at km 25 length 600
fulfil TO1 code @TO1.security at Cedar main stationary complete told
special 101 from km 36 to km 24 assist VEH1 reason "to fetch the rear portion"
grant SO1
fulfil SO1 code @SO1.security at km 35 stationary complete told finished
position VEH1 at km 19.8 => alarm OVERRUN
establish VEH1 at km 19.8 stationary complete
train 202 length 200 loco 42 at Hazel
toa PO-1 from km 20.5 to km 20.55 until 12:00 => refused OVERLAP

# It may also have stopped on the way.
order 202 to Cedar main => refused OVERLAP
establish 101 at km 35 loco 81 stationary complete
order 202 to Cedar main
