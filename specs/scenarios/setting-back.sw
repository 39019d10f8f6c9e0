# A train with its tail on the loop can only set back along the loop, though its route is by the main.
# Shows: keeps-cover
territory valley.toml
train 101 length 300 loco 81 at Cedar loop
train 202 length 300 loco 42 at Damson main
order 101 to km 30.5
grant TO1
fulfil TO1 code @TO1.security at km 30.5 stationary complete told
order 101 to Birch
grant TO2
cancel TO2 code @TO2.security at km 29.8 stationary complete told
order 202 to Cedar loop => refused OVERLAP

# A km alongside a loop is all that its crew can say, so it is established on both roads.
position 101 at km 25 => alarm OVERRUN
establish 101 at km 29.8 loco 81 stationary complete
order 202 to Cedar loop => refused OVERLAP
order 202 to Cedar main => refused OVERLAP
