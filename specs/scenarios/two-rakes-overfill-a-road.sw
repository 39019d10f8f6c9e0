# Each rake would fit the 800 m loop, but together they are 1,000 m.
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
fulfil SH2 code @SH2.security at Cedar main stationary complete told finished unmoved VEH1 left Cedar loop length 20
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
shunt 101 at Cedar
grant SH3
fulfil SH3 code @SH3.security at Cedar main stationary complete told finished left none leaving VEH1 at Cedar loop leaving VEH2 at Cedar loop length 20
amend VEH1 length 500
amend VEH2 length 500
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
