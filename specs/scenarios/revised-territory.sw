# A new loop is commissioned at Larch, in the Cedar-Damson section, while the railway keeps running.
territory two-desks.toml
train 101 length 400 loco 81 at Alder main
order 101 to Cedar loop
grant TO1
toa PO-1 from km 33 to km 35 until 12:00
grant TOA1

# The loop is beyond the TOA's limits, but it would divide the section that the TOA is in.
adopt two-desks-revised.toml => refused TRACK_IN_USE
fulfil TOA1 code @TOA1.security clear speed 40
adopt two-desks-revised.toml => refused TRACK_IN_USE
lift TSR1

# TO1 is not disturbed, although Birch passes to another desk.
adopt two-desks-revised.toml
adopt two-desks-revised.toml => refused WRONG_STATE
fulfil TO1 code @TO1.security at Cedar loop stationary complete told
order 101 to Larch loop
grant TO2

# Larch cannot be taken away from under an order.
adopt two-desks.toml => refused TRACK_IN_USE
