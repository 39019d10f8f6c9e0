# A rear that has only drawn past where the train stood frees nothing, and is not taken for the same km further on.
territory same-kms.toml
train 101 length 700 loco 81 at Hazel main
order 101 to km 35 on Quarry
grant TO1
fulfil TO1 code @TO1.security at km 35 stationary complete told
order 101 to Damson main
grant TO2
report TO2 clear km 35.5 loco 81 => refused AMBIGUOUS_LIMIT
report TO2 clear km 35.5 on Quarry loco 81
toa PO-1 from km 32 on Valley to km 33 on Valley until 12:00 behind 101 => refused TRAIN_NOT_PAST
report TO2 clear km 35.5 on Valley loco 81
toa PO-1 from km 32 on Valley to km 33 on Valley until 12:00 behind 101
