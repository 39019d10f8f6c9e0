# Vehicles roll half out of a yard, and the shunt couples to them there. The train now reaches outside.
territory valley.toml
train 101 length 600 loco 81 at Birch
shunt 101 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 200
shunt 101 at Birch
grant SH2
position VEH1 at km 19.3 => alarm OVERRUN
establish VEH1 at km 19.3 stationary complete
fulfil SH2 code @SH2.security at km 19.9 stationary complete told finished left none coupled VEH1 length 600
train 202 length 200 loco 42 at Alder main
order 202 to Birch board => refused OVERLAP
