# TAIC RO-2007-113, Te Awamutu, 2007
# A train parted, and carried on with ten wagons missing.
# Desk stops it: partly
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
train 8833 length 600 loco 8150 at Orange-East-Fork main
order 8831 to Molong main
grant TO1
# Without: complete
# Then: order 8833 to Molong loop
# Then: grant TO2
# Outcome: 8833 is authorised into the section where the wagons were lost.
fulfil TO1 code @TO1.security at Molong main stationary told => refused NOT_COMPLETE

# This depends on the crew noticing. An untrue 'complete' would free the section.
parted 8831 at Molong main
fulfil TO1 code @TO1.security at Molong main stationary complete told
order 8833 to Molong loop => refused OVERLAP
