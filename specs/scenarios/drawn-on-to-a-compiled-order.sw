# Wagons may still be coupled to a train that is found. An order that is only compiled does not keep track for them.
territory valley.toml
train 501 length 200 loco 51 at Cedar loop
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.4 stationary complete told finished left Cedar loop
special 501 from km 30.4 to km 27 via Cedar loop assist VEH1 reason "to fetch them"
position 501 at km 15 => alarm OVERRUN
establish 501 at km 30.4 loco 51 stationary complete => alarm OVERRUN
