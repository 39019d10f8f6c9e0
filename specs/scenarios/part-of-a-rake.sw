# A shunt may have taken wagons from a rake that it says it is leaving.
# Shows: unknown-length
territory valley.toml
train 101 length 700 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 100
shunt 101 at Cedar
grant SH2
fulfil SH2 code @SH2.security at Cedar main stationary complete told finished left none leaving VEH1 at Cedar loop
order 101 to km 30.9
grant TO1
fulfil TO1 code @TO1.security at km 30.9 stationary complete told
toa PO-1 from km 30.5 to km 30.6 until 12:00 => refused OVERLAP

# Vehicles that are said to stand on a road stay there, even if the train's length leaves nothing over.
train 202 length 500 loco 42 at Gum main
shunt 202 at Gum
grant SH3
fulfil SH3 code @SH3.security at Gum main stationary complete told finished left Gum loop
shunt 202 at Gum
grant SH4
fulfil SH4 code @SH4.security at Gum main stationary complete told finished left Gum loop length 500
train 303 length 100 loco 33 at Gum loop => refused OVERLAP
