# The train cannot be established outside a live order, but the new place is closed before that is said.
territory valley.toml
train 101 length 400 loco 81 at Alder main
train 202 length 300 loco 82 at Cedar main
order 101 to Birch board
grant TO1
position 101 at km 19.9 => alarm OVERRUN
establish 101 at km 21.2 loco 81 stationary complete => alarm OVERRUN
establish 101 at km 21.2 loco 81 stationary complete => refused TRAIN_HAS_ORDER
cancel TO1 code @TO1.security stationary told
order 202 to Birch board => refused OVERLAP
