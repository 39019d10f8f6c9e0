# The crew is not yet stationary, but says that wagons have got away.
territory valley.toml
train 101 length 700 loco 81 at Cedar main
train 202 length 300 loco 82 at Damson main
shunt 101 at Cedar
grant SH1
cancel SH1 code @SH1.security at Cedar main complete told unfinished left km 33 => alarm OVERRUN
order 202 to km 32 => refused OVERLAP
