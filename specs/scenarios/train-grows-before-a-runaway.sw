# A light engine takes 600 m from a rake. The rest rolls away and is found, but the engine is no longer light.
territory valley.toml
train 101 length 720 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 20
shunt 101 at Cedar
grant SH2
position VEH1 at km 35 => alarm OVERRUN
establish VEH1 at km 35 stationary complete
divide 101 at Cedar main length 300
position 101 at km 20.75 => alarm OVERRUN
toa PO-1 from km 20.3 to km 20.5 until 12:00 => refused OVERLAP
