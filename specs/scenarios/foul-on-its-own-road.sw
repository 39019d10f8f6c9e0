# A train may pass vehicles that it left on another road. This one could be on the same road as they are.
territory valley.toml
train 101 length 500 loco 81 at Alder main
order 101 to Cedar loop
grant TO1
fulfil TO1 code @TO1.security at Cedar loop stationary complete told
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 29.5 stationary complete told finished left Cedar loop
order 101 to Damson main => refused OVERLAP
