# ATSB RO-2020-002, Wallan, 2020
# A train was routed through a loop, and its driver was never made to confirm that.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
restrict km 359.1 to km 361 speed 15 reason "turnouts"
order 8831 to Pinecliffe main via Molong loop
issue TO1
readback TO1 for 8831 from Borenore main to Pinecliffe main speed 15 => refused READBACK_MISMATCH
# Without: readback
# Then: authorise TO1
# Outcome: The crew has no note of the 15 km/h, and takes the turnout at line speed.
readback TO1 for 8831 from Borenore main to Pinecliffe main via Molong loop => refused READBACK_MISMATCH
readback TO1 for 8831 from Borenore main to Pinecliffe main via Molong loop speed 15
