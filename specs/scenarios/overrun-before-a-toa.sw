# A TOA is compiled behind a train, which then turns out not to have passed at all.
territory valley.toml
train 101 length 400 loco 81 at Birch
order 101 to Cedar main
grant TO1
report TO1 clear km 26 loco 81
toa PO-1 from km 22 to km 24 until 12:00 behind 101
position 101 at km 23 => alarm OVERRUN
cancel TO1 code @TO1.security stationary told

# TOA1 says that the train has gone by, so it must never be issued.
issue TOA1 => refused OVERLAP
establish 101 at km 23 loco 81 stationary complete => refused OVERLAP
cancel TOA1 told
establish 101 at km 23 loco 81 stationary complete
toa PO-1 from km 22 to km 24 until 12:00 around 101
