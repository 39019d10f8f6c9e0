# An order does not go on if its train is found with its tail behind the rear that was reported.
territory valley.toml
train 101 length 400 loco 81 at Alder main
order 101 to km 15
grant TO1
order 101 to Cedar main after TO1
grant TO2
report TO2 clear km 26 loco 81
toa PO-1 from km 14 to km 14.9 until 12:00 behind 101
grant TOA1
position 101 at km 32 => alarm OVERRUN
cancel TO2 code @TO2.security stationary told
establish 101 at km 15 loco 81 stationary complete => alarm OVERRUN
establish 101 at km 15 loco 81 stationary complete => refused TRAIN_HAS_ORDER
