# A Special Order for the failed train itself
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1
disabled 8831 at km 350
cancel TO1 code @TO1.security at km 350 stationary told

# The crew gets it going again, but a reservation admits no Train Order, not even its own train's.
order 8831 to Molong main => refused RESERVED
special 8831 from km 350 to Molong main reason "repaired, and running on one engine"
grant SO1

# Once it is safely on a road, the reservation ends.
fulfil SO1 code @SO1.security at Molong main stationary complete told finished
