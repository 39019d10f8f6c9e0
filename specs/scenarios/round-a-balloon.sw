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
report TO2 clear Damson code @TO2.Damson
report TO2 clear Birch code @TO2.Birch
toa PO-1 from km 145 to km 146 via km 145.5 until 12:00
