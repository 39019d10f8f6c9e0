# A shunt takes the part of a rake that is within the yard. The rest is no longer where the rake was said to be.
territory valley.toml
train 101 length 420 loco 81 at "Elm Flat" main
order 101 to Cedar main
grant TO1
divide 101 at km 30.43 length 20
fulfil TO1 code @TO1.security at Cedar main stationary complete told
establish VEH1 at km 30.45 stationary complete
shunt 101 at Cedar
grant SH1
# 150 m stay outside the board, from km 30.700.
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left none length 270
amend VEH1 length 150
train 202 length 200 loco 42 at Damson main
order 202 to Cedar board => refused OVERLAP
