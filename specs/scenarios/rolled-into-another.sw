# A train on an order rolls back through a yard. Whatever stood there may have been pushed ahead of it.
territory doubling-back.toml
train 101 length 300 loco 81 at Cedar loop
train 202 length 20 loco 82 at Cedar main
order 101 to km 25 on Valley
grant TO1
rolled 101 at km 17 on Quarry => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish 101 at km 17 on Quarry loco 81 stationary complete
toa PO-1 from km 17 on Quarry to km 18 on Quarry until 12:00 around 101 => refused OVERLAP
establish 202 at km 17.32 on Quarry loco 82 stationary complete
toa PO-1 from km 17 on Quarry to km 18 on Quarry until 12:00 around 101 around 202
