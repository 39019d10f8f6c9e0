# A limit let it only 100 m into Cedar main. It has not moved, so the same words free nothing under its next order.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 29.7 via Cedar main
grant TO1
cancel TO1 code @TO1.security at Cedar main stationary complete told
order 101 to Damson main
grant TO2
cancel TO2 code @TO2.security at Cedar main stationary complete told
toa PO-1 from km 29.05 to km 29.2 until 12:00 => refused OVERLAP
