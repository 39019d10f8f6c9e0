# A rescuer slides past its limit, couples on, and draws back. Once it is found, it could still be towing.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to Cedar main
grant TO1
disabled 101 at km 29.28
cancel TO1 code @TO1.security at km 29.28 stationary complete told
train 202 length 100 loco 42 at Damson main
train 303 length 200 loco 43 at Damson loop
special 202 from Damson main to km 29.35 assist 101 reason "to assist"
grant SO1
position 202 at km 29.28 => alarm OVERRUN
establish 202 at km 35 loco 42 stationary complete
fulfil SO1 code @SO1.security at Damson main stationary complete told finished recovered 101
order 303 to km 39 => refused OVERLAP
