# Wagons get away from a shunt, and another train that it names goes with them.
territory valley.toml
train 101 length 600 loco 81 at Cedar loop
train 202 length 100 loco 82 at Cedar main
divide 101 at Cedar loop length 500
shunt 202 at Cedar couple 101
grant SH1
cancel SH1 code @SH1.security at Cedar main stationary complete told unfinished left km 20.8 => alarm OVERRUN
establish VEH2 at km 20.8 stationary complete
cancel SH1 code @SH1.security at Cedar main stationary complete told unfinished left km 20.8 length 100
amend VEH2 length 100
establish VEH2 at km 20.8 stationary complete
toa PO-1 from km 20 to km 20.5 until 12:00 => refused OVERLAP
