# A train on an order rolls back through a yard. Whatever stood there may have been pushed ahead of it.
territory twin-lines.toml
train 101 length 300 loco 81 at Birch loop
train 202 length 20 loco 82 at Birch main
order 101 to km 12 on Main
grant TO1
rolled 101 at km 15 on Main => alarm OVERRUN
cancel TO1 code @TO1.security stationary told
establish 101 at km 15 on Main loco 81 stationary complete
toa PO-1 from km 15.5 on Main to km 15.9 on Main until 12:00 around 101 => refused OVERLAP
