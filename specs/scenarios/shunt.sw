# A Shunt Order takes the whole yard. What it leaves standing holds its track until it is collected.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Cedar main
train 202 length 300 loco 42 at Damson main
shunt 202 at Cedar => refused OUTSIDE_LIMITS
shunt 101 at Cedar
order 202 to Cedar loop => refused OVERLAP
issue SH1
readback SH1 for 101 at Damson => refused READBACK_MISMATCH
readback SH1 for 101 at Cedar
authorise SH1
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished => refused LEFT_MISSING
cancel SH1 code @SH1.security at Cedar main stationary complete told unstarted => refused LEFT_MISSING
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left Cedar main length 300
order 101 to Alder main
grant TO1
report TO1 clear Cedar code @TO1.Cedar
order 202 to Cedar main => refused OVERLAP
order VEH1 to Birch => refused WRONG_STATE
order 202 to Cedar loop
grant TO2
fulfil TO2 code @TO2.security at Cedar loop stationary complete told left none => refused WRONG_STATE
fulfil TO2 code @TO2.security at Cedar loop stationary complete told

# The next shunt there says what is left, whoever left it.
shunt 202 at Cedar
grant SH2
cancel SH2 code @SH2.security at Cedar loop stationary complete told unstarted left none => refused WRONG_TRAIN
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished left none length 699 => refused TOO_SHORT
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished left Cedar main
train 204 length 100 loco 44 at Cedar main => refused OVERLAP
shunt 202 at Cedar
grant SH3
fulfil SH3 code @SH3.security at Cedar loop stationary complete told finished left none length 700
train 204 length 100 loco 44 at Cedar main

# Vehicles reported outside the yard close the track until their place is established.
shunt 202 at Cedar couple 204
grant SH4
fulfil SH4 code @SH4.security at Cedar loop stationary complete told finished left km 31 => alarm OVERRUN
establish VEH2 at km 31 stationary complete
fulfil SH4 code @SH4.security at Cedar loop stationary complete told finished left km 31
toa PO-1 from km 35 to km 36 until 12:00 => refused OVERLAP

# What is left may be too long for its road.
train 206 length 1000 loco 46 at Gum main
shunt 206 at Gum
grant SH5
fulfil SH5 code @SH5.security at Gum loop stationary complete told finished left Gum main Gum loop length 20
shunt 206 at Gum
grant SH6
fulfil SH6 code @SH6.security at Gum main stationary complete told finished left Gum loop
toa PO-1 from km 59.4 to km 59.5 until 12:00 => refused OVERLAP
