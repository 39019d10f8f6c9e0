# TAIC RO-2005-102, Makotuku, 2005
# The main line was given to each train of a cross.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
train 8832 length 600 loco 4852 at Pinecliffe main
order 8831 to Molong main
grant TO1
order 8832 to Molong main => refused OVERLAP
order 8832 to Molong loop
issue TO2
# Without: readback
# Then: authorise TO2
# Outcome: The desk shows 8832 in the loop, but its crew has written down the main line, where 8831 is going.
readback TO2 for 8832 from Pinecliffe main to Molong main => refused READBACK_MISMATCH
authorise TO2 => refused WRONG_STATE
