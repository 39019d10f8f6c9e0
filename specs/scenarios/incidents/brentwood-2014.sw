# NTSB RAB-17/04, Brentwood, 2014
# A locomotive sent to help a stalled train ran into it.
# Desk stops it: partly
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
train 9001 length 22 loco 4852 at Molong loop
order 8831 to Molong main
grant TO1
disabled 8831 at km 350
cancel TO1 code @TO1.security at km 350 stationary told
# Without: reserved-track, exclusive-track
# Then: grant SO1
# Outcome: The rescuer sets off with no position, no length and no restricted speed on its form.
special 9001 from Molong loop to km 349 reason "8831 has stalled" => refused RESERVED

# The form gives the train's position and length, and restricted speed. Keeping to it is up to the crew.
special 9001 from Molong loop to km 349 assist 8831 reason "8831 has stalled"
grant SO1
