# The engine alone overran, and is 20 m. That says nothing against 680 m of wagons still being in the yard.
territory valley.toml
train 101 length 700 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
position 101 at km 31.5 => alarm OVERRUN
cancel SH1 code @SH1.security stationary told length 20 => alarm OVERRUN
establish 101 at km 31.5 loco 81 stationary complete
establish VEH1 at km 30.45 stationary complete
train 202 length 500 loco 82 at Birch
order 202 to Cedar main => refused OVERLAP
