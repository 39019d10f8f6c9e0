# The ending lacks a length, but it also says that wagons have got away. That is heeded first.
territory valley.toml
train 501 length 650 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop
shunt 501 at Cedar
grant SH2
fulfil SH2 code @SH2.security at Cedar main stationary complete told finished coupled VEH1 left km 24 => alarm OVERRUN
fulfil SH2 code @SH2.security at Cedar main stationary complete told finished coupled VEH1 left km 24 => refused LENGTH_MISSING
train 502 length 200 loco 52 at Birch
order 502 to km 27 => refused OVERLAP
