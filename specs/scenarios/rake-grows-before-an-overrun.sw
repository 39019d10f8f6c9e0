# A shunt puts 600 m on to a 100 m rake, and slides past the board. The rake then rolls away, and all 700 m must be held.
territory valley.toml
train 101 length 800 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 700
shunt 101 at Cedar
grant SH2
position 101 at km 28.75 => alarm OVERRUN
establish VEH1 at km 20.65 stationary complete
toa PO-1 from km 20.0 to km 20.4 until 12:00 => refused OVERLAP
