# A rake fills a loop and reaches past the board. `left none` speaks only for the yard.
territory valley.toml
train 101 length 1220 loco 81 at Alder main
order 101 to km 30.42 via Cedar loop
grant TO1
divide 101 at km 30.42 length 20
fulfil TO1 code @TO1.security at km 30.42 stationary complete told
establish VEH1 at Cedar loop stationary complete
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.6 stationary complete told finished left none length 1120
train 202 length 200 loco 42 at Alder main
order 202 to Cedar board => refused OVERLAP
