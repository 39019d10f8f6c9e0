# A Train Order, from request to fulfilment
territory orange-parkes

# A train holds the track under it from the moment that it is entered.
train 8831 length 640 loco 8147 at Borenore main

# Compiling takes the track for the whole route at once. The crew may not move yet.
order 8831 to Pinecliffe main

# Issuing makes the codes. Dictate every line, digit by digit, while the crew writes it on form CNRF 009.
issue TO1

# Enter the read-back as you hear it, never from your own screen. Here the crew has written down the wrong road.
readback TO1 for 8831 from Borenore main to Pinecliffe loop => refused READBACK_MISMATCH
readback TO1 for 8831 from Borenore main to Pinecliffe main

# Only now may the train move.
authorise TO1

# Each location has its own code. Reporting clear of one frees all the track up to it.
report TO1 clear Molong code @TO1.Molong

# At its limit, the crew gives the security code, and says that the train has stopped and is whole.
fulfil TO1 code @TO1.security at Pinecliffe main stationary complete told

# The train now holds only the road that it stands on.
