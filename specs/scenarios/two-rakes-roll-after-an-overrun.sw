# Track is closed for two rakes. One is found far off, so the other could be there with it.
territory valley.toml
train 101 length 620 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 520
shunt 101 at Cedar
grant SH2
divide 101 at Cedar loop length 20
position 101 at km 29.2 => alarm OVERRUN
establish 101 at Cedar main loco 81 stationary complete
establish VEH1 at km 20.65 stationary complete => alarm OVERRUN
toa PO-1 from km 20.1 to km 20.4 until 12:00 around VEH1 => refused OVERLAP
