# Assisting a disabled train
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
train 9001 length 22 loco 4852 at Molong loop
order 8831 to Molong main
grant TO1

# 8831 fails in the section.
disabled 8831 at km 350

# Its order must end before anyone goes in. Cancelling it frees nothing: all its track becomes a reservation.
cancel TO1 code @TO1.security at km 350 stationary told

# Only a Special Order enters a reservation, and it must name the train that is there.
order 9001 to Borenore => refused RESERVED
special 9001 from Molong loop to km 349 assist 8831 reason "8831 has lost power"

# One more assurance is needed: that the disabled train is protected. The form gives its position and length.
grant SO1

# The crew names the train that it has brought in. The two are now one, and the reservation ends.
# If it were not coupled on, the crew would say where it is. Until then, it holds wherever it could have been taken.
fulfil SO1 code @SO1.security at Molong loop stationary complete told finished recovered 8831
