# Workers go on behind a train once its rear is past the whole worksite. It may not come back.
# Shows: clear-frees
territory valley.toml
train 101 length 700 loco 81 at Birch
toa PO-1 from Birch main to Cedar until 12:00 worksite 22 23 behind 101 => refused TRAIN_NOT_PAST
order 101 to Cedar main
grant TO1
time 09:00
toa PO-1 from Birch to Cedar until 12:00 worksite 22 23 behind 101 => refused TRAIN_NOT_PAST
report TO1 clear km 22.999 loco 81
toa PO-1 from Birch to Cedar until 12:00 worksite 22 23 behind 101 => refused TRAIN_NOT_PAST
report TO1 clear km 23 loco 81
toa PO-1 from Birch to Cedar until 12:00 behind 101 => refused TRAIN_NOT_PAST
toa PO-1 from Birch to Damson until 12:00 worksite 35 36 behind 101 => refused TRAIN_NOT_PAST
toa PO-1 from Birch to Cedar until 12:00 worksite 22 23 => refused OVERLAP
toa PO-1 from Birch to Cedar until 12:00 worksite 22 23 behind 101
issue TOA1
readback TOA1 for PO-1 from Birch to Cedar until 12:00 worksite 22 23 behind 101 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Birch to Cedar until 12:00 worksite 22 23 behind 101 rear 23
authorise TOA1
cancel TO1 code @TO1.security at km 26 stationary complete told
order 101 to Birch => refused OVERLAP
order 101 to km 25 => refused OVERLAP
special 101 from km 26 to Cedar main reason "set back for a lost tarpaulin" => refused OVERLAP
order 101 to Cedar loop
grant TO2
fulfil TO2 code @TO2.security at Cedar loop stationary complete told

# Now that they share no track, having once been ahead counts for nothing.
order 101 to Birch => refused OVERLAP
order 101 to Hazel

# A worksite takes in both roads, so a rear on the loop can be past it.
train 202 length 100 loco 42 at Damson loop
order 202 to km 44 on Ridge
grant TO4
report TO4 clear km 40.1 loco 42
toa PO-2 from km 39.5 to km 40 until 12:00 behind 202
