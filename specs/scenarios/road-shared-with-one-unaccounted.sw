# A shunt leaves a rake on a loop, and says nothing of the train that it named. Both could be there, and overhang.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Cedar main
train 102 length 500 loco 82 at Cedar loop
shunt 101 at Cedar couple 102
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 200
establish 102 at Cedar loop loco 82 stationary complete
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
