# A train runs into a yard where a shunt is working, and parts. Either may now have the lost wagons.
territory valley.toml
train 501 length 450 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
train 503 length 600 loco 53 at Birch
order 503 to km 27
grant TO1
position 503 at Cedar loop => alarm OVERRUN
parted 503 at km 28.5 => alarm OVERRUN
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left none
toa PO-1 from km 30.45 to km 30.65 until 12:00 => refused OVERLAP
