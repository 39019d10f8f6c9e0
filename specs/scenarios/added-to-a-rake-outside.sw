# A rake is found across the board while a shunt goes on. Wagons that are added to it stand in the yard.
territory valley.toml
train 501 length 780 loco 51 at Cedar main
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 580
shunt 501 at Cedar
grant SH2
position VEH1 at km 29.25 => alarm OVERRUN
establish VEH1 at km 29.25 stationary complete
fulfil SH2 code @SH2.security at Cedar loop stationary complete told finished left km 29.25
train 503 length 200 loco 53 at Damson main
order 503 to Cedar main => refused OVERLAP

# They are longer than they were, so to find them at the same km frees nothing.
establish VEH1 at km 29.25 stationary complete
order 503 to Cedar main => refused OVERLAP
