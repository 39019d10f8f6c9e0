# VEH1 is now on the main, so it does not explain the wagons that the crew reports in the loop.
territory valley.toml
train 101 length 500 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 300
shunt 101 at Cedar
grant SH2
fulfil SH2 code @SH2.security stationary complete told finished at Cedar main leaving VEH1 at Cedar main left Cedar loop length 500
train 202 length 200 loco 42 at Damson main
order 202 to Cedar loop => refused OVERLAP
