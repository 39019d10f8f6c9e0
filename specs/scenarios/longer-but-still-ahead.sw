# Ten more metres do not put its tail among the workers 4 km behind, so it may go on.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 28
grant TO1
report TO1 clear km 23 loco 81
toa PO-1 from km 21 to km 23 until 12:00 behind 101
grant TOA1
fulfil TO1 code @TO1.security at km 28 stationary complete told
amend 101 length 710
order 101 to Cedar main
