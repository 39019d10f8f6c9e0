# ATSB, near Wagga Wagga, 29 June 2021
# A yes-or-no question at the end of a TOA got the wrong answer, and a 40 km/h restriction was lost.
# Desk stops it: partly
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
toa PO-1 from Borenore to Molong until 12:00 worksite 345 346
grant TOA1
# Without: fitness
# Then: order 8831 to Molong main
# Then: grant TO1
# Outcome: The order carries no restriction, over track that is fit for 40 km/h.
fulfil TOA1 code @TOA1.security clear => refused FITNESS_MISSING
fulfil TOA1 code @TOA1.security clear speed 40
order 8831 to Molong main
issue TO1
readback TO1 for 8831 from Borenore main to Molong main => refused READBACK_MISMATCH

# It cannot tell if 'speed normal' is untrue.
toa PO-2 from Pinecliffe to Manildra until 12:00
grant TOA2
fulfil TOA2 code @TOA2.security clear speed normal
