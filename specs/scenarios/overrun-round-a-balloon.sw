# A train overruns right round, and its tail is on a throat that its own order holds until it reports clear.
territory balloon.toml
train 1 length 1200 loco L1 at Alder main
order 1 to km 149 on Return via Cedar main via km 25 on Main
grant TO1
position 1 at Birch loop => alarm OVERRUN
report TO1 clear Cedar code @TO1.Cedar
toa PO-1 from km 20.55 on Main to km 20.75 on Main until 12:00 => refused OVERLAP
