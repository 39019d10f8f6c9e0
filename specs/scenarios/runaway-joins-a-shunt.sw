# Wagons roll into a yard where a shunt is working. Its order does not name them, but it may have coupled on.
territory valley.toml
train 502 length 650 loco 52 at Cedar main
order 502 to km 28.2
grant TO1
divide 502 at km 28.2 length 50
fulfil TO1 code @TO1.security at km 28.2 stationary complete told
order 502 to Alder main
grant TO2
fulfil TO2 code @TO2.security at Alder main stationary complete told
train 501 length 450 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
position VEH1 at Cedar main => alarm OVERRUN
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left none
# With them it is 1,050 m long, and overhangs the road.
toa PO-1 from km 30.45 to km 30.65 until 12:00 => refused OVERLAP
