# A train that draws its tail out of Birch is clear of Birch, though it has yet to come home through there.
territory balloon.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar main via km 25
grant TO1
cancel TO1 code @TO1.security at km 21 stationary complete told
order 101 to Alder main via Damson
grant TO2
report TO2 clear km 20.8 loco 81
report TO2 clear Birch code @TO2.Birch
toa PO-1 from km 21 to km 25 via km 23 until 12:00 => refused OVERLAP

# However far it has gone, the one code for Birch could still be for that first time.
report TO2 clear km 21.5 loco 81
report TO2 clear Birch code @TO2.Birch
report TO2 clear km 20.6 loco 81
toa PO-1 from km 22 to km 25 via km 23 until 12:00 behind 101 => refused TRAIN_NOT_PAST
report TO2 clear Damson code @TO2.Damson
toa PO-1 from km 22 to km 25 via km 23 until 12:00
