# A propelling train gives its leading wagon's km, and divides. Its locomotive is 230 m from there, in the throat.
territory valley.toml
train 101 length 250 loco 81 at Birch
train 901 length 200 loco 48 at Cedar loop
special 101 from Birch to km 29.7 via Cedar main reason "propelling wagons to Cedar"
grant SO1
fulfil SO1 code @SO1.security at km 29.7 stationary complete told finished
divide 101 at km 29.7 length 20
shunt 901 at Cedar couple 101
grant SH1
divide 901 at Cedar loop length 20
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left none coupled VEH1 coupled VEH2 unmoved 101 length 430
amend 101 length 20
train 202 length 300 loco 82 at Alder main
order 202 to km 29.58 => refused OVERLAP
