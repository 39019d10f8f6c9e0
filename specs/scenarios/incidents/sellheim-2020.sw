# ATSB RO-2020-014, Sellheim, 2020
# A train too long for its road stopped with its tail foul, and a valid code released the track behind.
# Desk stops it: partly
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 997 loco 8147 at Pinecliffe main
train 8832 length 600 loco 4852 at Bumberry loop
order 8831 to Bumberry main
grant TO1
# Without: keeps-cover
# Then: order 8832 to Manildra loop
# Then: grant TO2
# Outcome: 8832 is authorised through the throat, which the last 66 m of 8831 still fouls.
fulfil TO1 code @TO1.security at Bumberry main stationary complete told
order 8832 to Manildra loop => refused OVERLAP

# It knows only the length that it is given, and takes the head to be at the far end of the road.
