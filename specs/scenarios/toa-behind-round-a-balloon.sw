# The TOA goes round the balloon and back to Birch's Down board. Its party could take either way round as behind the train.
territory balloon.toml
train 101 length 300 loco 81 at Alder main
order 101 to Cedar main via km 25
grant TO1
report TO1 clear km 25 loco 81
toa PO-1 from km 15 to Birch via Damson until 12:00 worksite 16 17 behind 101 => refused TRAIN_NOT_PAST
