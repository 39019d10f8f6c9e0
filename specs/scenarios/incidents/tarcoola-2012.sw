# ATSB RO-2012-011, Tarcoola, 2012
# A crew was given its next authority ahead of a cross, and left on it straight away.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
train 8832 length 600 loco 4852 at Pinecliffe main
order 8831 to Molong loop
grant TO1
order 8832 to Molong main
grant TO2
# Without: exclusive-track
# Then: grant TO3
# Outcome: 8831 may run through Molong and on toward 8832.
order 8831 to Pinecliffe loop after TO1 => refused OVERLAP

# If it goes anyway, its own report gives it away.
report TO1 clear km 362 loco 8147 => alarm OVERRUN
