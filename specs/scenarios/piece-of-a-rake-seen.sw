# Some wagons of a rake roll into the throat, and are seen there. Its length does not then free the loop.
# Shows: unknown-length
territory valley.toml
train 101 length 1100 loco 81 at Alder main
order 101 to Cedar main
grant TO1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop
position VEH1 at km 30.65
amend VEH1 length 200
toa PO-1 from km 29.7 to km 29.8 until 12:00 around 101 => refused OVERLAP
