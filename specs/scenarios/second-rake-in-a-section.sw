# Wagons get away from a shunt, into a section where others already stand. They are a rake of their own.
territory valley.toml
train 202 length 300 loco 42 at Cedar main
order 202 to Damson main
grant TO1
divide 202 at km 38 length 200
fulfil TO1 code @TO1.security at Damson main stationary complete told
train 101 length 500 loco 81 at Alder main
order 101 to Cedar main
grant TO2
fulfil TO2 code @TO2.security at Cedar main stationary complete told
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left km 31 => alarm OVERRUN
