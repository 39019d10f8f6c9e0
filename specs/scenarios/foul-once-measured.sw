# A train passes its own vehicles with a warning only while they might be in clear.
territory valley.toml
train 101 length 1120 loco 81 at Alder main
order 101 to Damson loop
grant TO1
fulfil TO1 code @TO1.security at Damson loop stationary complete told
shunt 101 at Damson
grant SH1
fulfil SH1 code @SH1.security at Damson main stationary complete told finished left Damson loop
order 101 to Gum main
cancel TO2 told
amend VEH1 length 1100
order 101 to Gum main => refused OVERLAP
