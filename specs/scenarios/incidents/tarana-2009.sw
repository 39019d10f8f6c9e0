# ATSB RO-2009-002, Tarana, 2009
# Opposing trains were both directed to one location, and the first had no exact limit.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
train 8832 length 600 loco 4852 at Pinecliffe main
order 8831 to Molong => refused AMBIGUOUS_LIMIT
order 8831 to Molong main
# Without: exclusive-track
# Then: grant TO1
# Then: grant TO2
# Outcome: Both trains are authorised on to Molong main, from opposite ends.
order 8832 to Molong main => refused OVERLAP
