# Its length is not known, but it was in Cedar main. A head in the throat has gone back, and its tail may be past its rear.
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar main
grant TO1
parted 101 at km 15
report TO1 clear Birch code @TO1.Birch
report TO1 clear km 29.2 loco 81
toa PO-1 from km 28 to km 29.2 until 12:00 behind 101
position 101 at Cedar main
position 101 at km 29.4 on Valley => alarm OVERRUN
