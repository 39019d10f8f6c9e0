# A TOA behind a train
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1

# The workers want the track as soon as the train has gone by. Seeing it go by is not enough.
toa PO-1 from Borenore to Molong until 12:00 worksite 345 346 behind 8831 => refused TRAIN_NOT_PAST

# The crew reports that the whole train is past a km, and identifies itself by its lead locomotive.
report TO1 clear km 347 loco 8147
toa PO-1 from Borenore to Molong until 12:00 worksite 345 346 behind 8831

# The Protection Officer reads back where the rear was, and keeps behind that point.
grant TOA1
cancel TO1 code @TO1.security at km 352 stationary complete told

# The train may go on, but it may not come back.
order 8831 to Borenore => refused OVERLAP
order 8831 to Molong loop
