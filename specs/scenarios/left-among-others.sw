# Vehicles left where others might be are not taken for those others.
territory valley.toml
train 101 length 700 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar main length 680
special 101 from Cedar main to Damson loop assist VEH1 reason "to leave the yard"
grant SO1
fulfil SO1 code @SO1.security at Damson loop stationary complete told finished
shunt 101 at Damson
grant SH2
fulfil SH2 code @SH2.security at Damson main stationary complete told finished left Damson loop
establish VEH1 at Cedar main stationary complete
train 102 length 100 loco 82 at Damson loop => refused OVERLAP
