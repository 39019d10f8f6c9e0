# A rake across the board is cut in two. The part that stays outside is not explained by the part that has gone.
territory valley.toml
train 501 length 780 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 180
shunt 501 at Cedar
grant SH2
rolled VEH1 at km 29.2 => alarm OVERRUN
establish VEH1 at km 29.2 stationary complete
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished leaving VEH1 at Cedar main left km 29.2 length 180 => alarm OVERRUN
