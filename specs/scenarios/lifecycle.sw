# Track is held from compilation, but only an authority in force permits anything.
# Shows: held-from-compilation
territory valley.toml
train 101 length 400 loco 81 at Alder main
order 101 to Cedar main
expect TO1 compiled
toa PO-1 from km 24 to km 25 until 12:00 => refused OVERLAP
order 101 to Birch => refused TRAIN_HAS_ORDER
readback TO1 for 101 from Alder main to Cedar main => refused WRONG_STATE
authorise TO1 => refused WRONG_STATE
cancel TO1 => refused NOT_TOLD
cancel TO1 told
expect TO1 cancelled
issue TO1 => refused WRONG_STATE
issue TO2 => refused UNKNOWN

# An authority can be cancelled at each step, and its number is not used again.
order 101 to Cedar main
issue TO2
cancel TO2 told
order 101 to Cedar main
issue TO3
readback TO3 for 101 from Alder main to Cedar main
issue TO3 => refused WRONG_STATE
fulfil TO3 code @TO3.security at Cedar main stationary complete told => refused WRONG_STATE
cancel TO3 told
order 101 to Cedar main
issue TO4
issue TO4
readback TO4 for 101 from Alder main to Cedar main
expect TO4 read-back
report TO4 clear Alder code @TO4.Alder => refused WRONG_STATE
authorise TO4
expect TO4 in-force
assure TO4 can => refused WRONG_STATE
depart TO4 => refused WRONG_STATE
fulfil TO4 code @TO4.security at Cedar main stationary complete told
expect TO4 fulfilled
