# A shunt adds 500 m to a rake of 100 m, which then runs away. It reaches into Birch.
territory valley.toml
train 101 length 700 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 600
shunt 101 at Cedar
grant SH2
position VEH1 at km 20.7 => alarm OVERRUN
establish VEH1 at km 20.7 stationary complete
train 202 length 200 loco 42 at Alder main
order 202 to Birch => refused OVERLAP
