# The shunt has put 500 m of its own against a rake across the board, and gives the length that it has left.
territory valley.toml
train 501 length 780 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 580
shunt 501 at Cedar
grant SH2
position VEH1 at km 29.25 => alarm OVERRUN
establish VEH1 at km 29.25 stationary complete
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished left km 29.25 length 80
establish VEH1 at km 29.25 stationary complete
train 503 length 200 loco 53 at Damson main
order 503 to Cedar main => refused OVERLAP
