# A rake is found across the board. Wagons that a shunt takes from it, or cuts off, may still be out there.
territory valley.toml
train 101 length 420 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 20
shunt 101 at Cedar
grant SH2
position VEH1 at km 30.95 => alarm OVERRUN
establish VEH1 at km 30.95 stationary complete
divide 101 at km 30.53 length 400 => alarm OVERRUN
establish VEH2 at km 30.95 stationary complete
fulfil SH2 code @SH2.security at km 30.53 stationary complete told finished left none leaving VEH1 at km 30.95 leaving VEH2 at km 30.95 length 320 => alarm OVERRUN
