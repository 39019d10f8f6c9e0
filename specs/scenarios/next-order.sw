# A next order lets a train run through its limit without stopping.
# Shows: next-order
territory valley.toml
train 101 length 700 loco 81 at Alder main
train 202 length 300 loco 42 at Elm-Flat main
order 101 to Birch
order 101 to Cedar main after TO1 => refused WRONG_STATE
grant TO1
order 202 to Damson main after TO1 => refused WRONG_STATE
order 101 to Alder loop after TO1 => refused NO_ROUTE
order 101 to Elm-Flat main after TO1 => refused OVERLAP
order 101 to Cedar main after TO1
order 101 to Damson main after TO1 => refused TRAIN_HAS_ORDER
cancel TO1 code @TO1.security at km 15 stationary complete told => refused NEXT_ORDER_LIVE
grant TO2

# Cancelled within the first, the next order ends alone.
cancel TO2 code @TO2.security at km 15 stationary complete told
expect TO1 in-force
toa PO-1 from km 22 to km 23 until 12:00
cancel TOA1 told
order 101 to Cedar loop after TO1
grant TO3

# With the next in force, running past the first limit is no overrun.
report TO1 clear km 19.9 loco 81
position 101 at km 21
fulfil TO1 code @TO1.security at km 21 stationary complete told => refused NOT_AT_LIMIT
report TO3 clear Birch code @TO3.Birch
expect TO1 fulfilled
train 103 length 300 loco 83 at Birch

# A train may stop at the first limit after all, or run on to the end of the next without reporting.
order 101 to Damson main after TO3
grant TO4
fulfil TO3 code @TO3.security at Cedar loop stationary complete told
order 101 to Fir after TO4
grant TO5
fulfil TO5 code @TO5.security at Fir stationary complete told
expect TO4 fulfilled
order 202 to Cedar main
