# A head and a rear cannot be on different roads of one loop.
territory orange-parkes
train 8831 length 400 loco 8147 at Molong main
order 8831 to km 360.7
grant TO1
fulfil TO1 code @TO1.security at km 360.7 stationary complete told
order 8831 to Molong loop
grant TO2
report TO2 clear km 360.5 loco 8147
position 8831 at Molong loop
position 8831 at Molong main => alarm OVERRUN
