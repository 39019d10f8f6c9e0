# A train rolls back into the worksite behind it. Its order cannot go on from there, though its rear is put back.
# Shows: establishing
territory valley.toml
train 101 length 300 loco 81 at Birch
order 101 to km 22
grant TO1
order 101 to Cedar main after TO1
grant TO2
report TO2 clear km 26 loco 81
toa PO-1 from km 23 to km 25.5 until 12:00 worksite km 24 km 25 behind 101
grant TOA1
position 101 at km 24.5 => alarm OVERRUN
cancel TO2 code @TO2.security stationary told
establish 101 at km 24.5 loco 81 stationary complete => refused TRAIN_HAS_ORDER
cancel TO1 code @TO1.security stationary told
establish 101 at km 24.5 loco 81 stationary complete
order 101 to Cedar main => refused
