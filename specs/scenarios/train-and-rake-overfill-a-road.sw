# A 520 m train and a 500 m rake are both said to be in an 800 m loop, so the train may be in a throat.
territory valley.toml
train 101 length 1020 loco 81 at Alder main
order 101 to Cedar main
grant TO1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 520
shunt 101 at Cedar
grant SH2
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished unmoved VEH1 left none length 520
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
