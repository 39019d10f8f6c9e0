# Wagons are found with an end at the points, so on either road. Giving their length does not say which.
territory valley.toml
train 101 length 300 loco 81 at Birch
order 101 to Cedar loop
grant TO1
position 101 at Cedar main => alarm OVERRUN
parted 101 at km 25 => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish VEH1 at km 30.4 stationary complete => alarm OVERRUN
establish 101 at km 25 loco 81 stationary complete
amend VEH1 length 100
train 202 length 100 loco 82 at Cedar main => refused OVERLAP
train 202 length 100 loco 82 at Cedar loop => refused OVERLAP
