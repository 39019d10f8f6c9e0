# Wagons that a failed train has lost are ahead of its reported rear. On the worksite behind that, they have rolled.
territory valley.toml
train 101 length 800 loco 81 at Birch
order 101 to Cedar main
grant TO1
report TO1 clear km 26 loco 81
toa PO-1 from km 22 to km 25 until 12:00 worksite 23 24 behind 101
issue TOA1
disabled 101 at km 27.3
cancel TO1 code @TO1.security at km 27.3 stationary told
parted 101 at km 27.3 length 300
position VEH1 at km 26.3
position VEH1 at km 23.5 => alarm OVERRUN
grant TOA1 => refused OVERLAP
