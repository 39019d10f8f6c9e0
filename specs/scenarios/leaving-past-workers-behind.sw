# The only way out of Hazel is back over the track that workers took behind the train.
territory valley.toml
train 101 length 200 loco 81 at Hazel
order 101 to Cedar main
grant TO1
report TO1 clear km 109.9 loco 81
toa PO-1 from km 110 to km 110.5 until 12:00 behind 101
grant TOA1
cancel TO1 code @TO1.security at Hazel stationary complete told
remove 101 complete => refused OVERLAP
