# The wagons that get away come from a rake that is longer than the train which coupled to it.
territory valley.toml
train 501 length 750 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 50
amend 501 length 60
shunt 501 at Cedar
grant SH2
fulfil SH2 code @SH2.security at Cedar main stationary complete told finished coupled VEH1 left km 21 => alarm OVERRUN
establish VEH2 at km 21 stationary complete
# They may be 700 m long, and so reach back into Birch.
train 502 length 200 loco 52 at Birch => refused OVERLAP
