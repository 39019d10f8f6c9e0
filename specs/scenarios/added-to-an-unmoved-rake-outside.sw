# Wagons are put against a rake that reaches beyond the yard, and the place given is its far end.
territory valley.toml
train 501 length 780 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 580
shunt 501 at Cedar
grant SH2
rolled VEH1 at km 29.15 => alarm OVERRUN
establish VEH1 at km 29.15 stationary complete
fulfil SH2 code @SH2.security at km 30.65 stationary complete told finished unmoved VEH1 left km 29.15 length 180
amend VEH1 length 200
toa PO-1 from km 29.62 to km 29.74 until 12:00 => refused OVERLAP
