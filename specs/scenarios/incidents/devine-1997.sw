# NTSB RAR-98/02, Devine, 1997
# One line of an authority was never dictated, and nobody missed it in the read-back.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
order 8831 to Pinecliffe main via Molong loop
issue TO1
# Without: readback
# Then: authorise TO1
# Outcome: The crew runs by Molong main, which the desk is free to give to another train.
readback TO1 for 8831 from Borenore main to Pinecliffe main => refused READBACK_MISMATCH
authorise TO1 => refused WRONG_STATE
