# The locomotive stops short of Birch, but the wagons ahead of it may have reached VEH1.
territory valley.toml
train 505 length 820 loco 85 at Birch
shunt 505 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 20
special 505 from Birch to Cedar loop assist VEH1 reason "draw clear"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished unmoved VEH1
train 101 length 720 loco 81 at Cedar main
special 101 from Cedar main to km 26 reason "place wagons"
grant SO2
fulfil SO2 code @SO2.security at km 27.02 stationary complete told finished
divide 101 at km 27.02 length 20
rolled 101 at km 26 => alarm OVERRUN
establish 101 at km 20.8 loco 81 stationary complete => alarm OVERRUN
establish VEH2 at km 20.8 stationary complete
train 202 length 100 loco 82 at Alder main
order 202 to Birch board => refused OVERLAP
