# The next order, and a following train
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
train 8833 length 500 loco 8150 at Orange-East-Fork main
order 8831 to Molong main
grant TO1

# The line beyond Molong is free, so 8831 can have its next order now and need not stop.
order 8831 to Manildra loop after TO1
grant TO2

# The train behind must wait for a report. Time gone by proves nothing.
time 06:40
order 8833 to Molong main => refused OVERLAP

# Clear of Molong on the second order, 8831 has finished with the first.
report TO2 clear Molong code @TO2.Molong
order 8833 to Molong main
grant TO3
fulfil TO2 code @TO2.security at Manildra loop stationary complete told

# At 640 m it overhangs the 630 m loop, so it keeps the throat behind it.
