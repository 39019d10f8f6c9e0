# NTSB RAR-06/02, Gunter, 2004
# A crew holding a conditional warrant set off before the train that it named had arrived.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Molong loop
train 8832 length 600 loco 4852 at Pinecliffe main
order 8832 to Molong main
grant TO1

# There is no conditional order. 'after' follows on only from the train's own.
# Without: exclusive-track
# Then: grant TO2
# Outcome: 8831 holds an order into the section down which 8832 is still coming.
order 8831 to Pinecliffe loop => refused OVERLAP
order 8831 to Pinecliffe loop after TO1 => refused WRONG_STATE
