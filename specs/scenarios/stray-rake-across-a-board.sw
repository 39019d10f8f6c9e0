# Wagons are reported outside the yard, and may reach back into it. The yard stays closed when the shunt ends.
territory valley.toml
train 1 length 750 loco L1 at Cedar main
shunt 1 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left km 30.85 on Valley length 450 => alarm OVERRUN
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left km 30.85 on Valley length 450
train 2 length 300 loco L2 at Alder main
order 2 to km 30.65 on Valley => refused OVERLAP
