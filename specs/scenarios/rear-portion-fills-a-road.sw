# Only 100 m of the rake was on Cedar main. If it now fills that road, 200 m is in a throat.
territory valley.toml
train 101 length 1020 loco 81 at Alder main
order 101 to Damson main
grant TO1
report TO1 clear Alder code @TO1.Alder
divide 101 at km 31.32 length 20
fulfil TO1 code @TO1.security at Damson main stationary complete told
position VEH1 at Cedar main => alarm OVERRUN
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
