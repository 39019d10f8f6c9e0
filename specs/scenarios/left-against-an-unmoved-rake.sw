# Wagons are put against a rake that does not move, and the place given is the far end of that rake.
territory valley.toml
train 101 length 780 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.41 stationary complete told finished left km 29.45 length 180
shunt 101 at Cedar
grant SH2
fulfil SH2 code @SH2.security at km 30.45 stationary complete told finished unmoved VEH1 left km 29.45 length 30
# VEH1 stands from km 29.45 to km 30.05, so VEH2 reaches as far as km 30.2.
position VEH2 at Cedar main
