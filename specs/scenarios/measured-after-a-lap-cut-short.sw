# A train of unknown length comes round to a limit on the road where it stood. Its tail is still in the throat.
territory ring.toml
train 501 length 1400 loco 51 at Alder main
shunt 501 at Alder
grant SH1
fulfil SH1 code @SH1.security at Alder main stationary complete told finished left Alder loop
amend VEH1 length 700
order 501 to km 130.9 via Birch
grant TO1
fulfil TO1 code @TO1.security at km 130.9 stationary complete told
order 501 to km 29.8 via Damson via Birch via Cedar main
grant TO2
cancel TO2 code @TO2.security at Cedar main stationary complete told
amend 501 length 700
toa PO-1 from km 29.25 to km 29.45 until 12:00 => refused OVERLAP
