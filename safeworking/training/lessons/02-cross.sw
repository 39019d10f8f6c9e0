# Two trains cross at Molong
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
train 8832 length 900 loco 4852 at Pinecliffe main

# Each train is sent to its own road at Molong.
order 8831 to Molong loop
grant TO1

# No order says "after the other has arrived". 8832 gets only track that is free now.
order 8832 to Borenore => refused OVERLAP
order 8832 to Molong main
grant TO2

# 8831 is in first, but the section ahead still belongs to 8832.
fulfil TO1 code @TO1.security at Molong loop stationary complete told
order 8831 to Pinecliffe main => refused OVERLAP
fulfil TO2 code @TO2.security at Molong main stationary complete told

# With both in clear, each can have the section that the other has left.
order 8831 to Pinecliffe main
grant TO3
order 8832 to Borenore
grant TO4
