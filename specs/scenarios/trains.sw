# A train is entered on a free road that fits it, and leaves whole, at a boundary.
territory valley.toml
train 101 length 801 loco 81 at Cedar main => refused TOO_LONG
train 101 length 800 loco 81 at Cedar => refused AMBIGUOUS_LIMIT
train 101 length 800 loco 81 at km 25 => refused NOT_ON_ROAD
train 101 length 800 loco 81 at Birch loop => refused UNKNOWN
train 101 length 800 loco 81 at Ceder main => refused UNKNOWN
train 101 length 800 loco 81 at Cedar main
train 101 length 100 loco 82 at Birch => refused DUPLICATE
train 102 length 100 loco 82 at Cedar main => refused OVERLAP
remove 101 complete => refused NOT_AT_BOUNDARY
remove 999 complete => refused UNKNOWN

# A long train at a boundary trails out of the territory, so it blocks only the outer throat.
train 102 length 1500 loco 82 at Alder main
train 103 length 1500 loco 83 at Alder loop => refused OVERLAP
order 101 to Alder loop
grant TO1
remove 101 complete => refused TRAIN_HAS_ORDER
fulfil TO1 code @TO1.security at Alder loop stationary complete told
remove 101 => refused NOT_COMPLETE
remove 101 complete
order 101 to Birch => refused WRONG_STATE

# Its number is free for the next day's train, which cannot come in past that tail.
train 101 length 300 loco 84 at Alder loop => refused OVERLAP
remove 102 complete
train 101 length 300 loco 84 at Alder loop
