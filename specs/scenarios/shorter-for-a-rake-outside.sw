# The shunt has put 500 m of its own against a rake across the board, and gives the length that it has left.
territory valley.toml
train 501 length 780 loco 51 at Birch
order 501 to Cedar main
grant TO1
disabled 501 at km 27
cancel TO1 code @TO1.security at km 27 stationary complete told
divide 501 at km 27 length 580
special 501 from km 27 to Cedar main assist VEH1 reason "repaired"
grant SO1
fulfil SO1 code @SO1.security at Cedar main stationary complete told finished unmoved VEH1
shunt 501 at Cedar
grant SH1
position VEH1 at km 29.25 => alarm OVERRUN
establish VEH1 at km 29.25 stationary complete
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left km 29.25 length 80
establish VEH1 at km 29.25 stationary complete
train 503 length 200 loco 53 at Damson main
order 503 to Cedar main => refused OVERLAP
