# A train of unknown length sets back on to a road only as far as its limit. Its true length does not put it in clear.
territory valley.toml
train 501 length 1200 loco 51 at Alder main
order 501 to Cedar main
grant TO1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop
amend VEH1 length 500
special 501 from km 30.0 to km 30.8 via Cedar main reason "draw forward"
grant SO1
fulfil SO1 code @SO1.security at Cedar main stationary complete told finished
amend 501 length 700
toa PO-1 from km 30.45 to km 30.65 until 12:00 => refused OVERLAP
