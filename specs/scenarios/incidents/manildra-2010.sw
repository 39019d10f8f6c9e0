# ATSB RO-2010-002, Manildra, 2010
# Shunting ended with vehicles on the running lines, and a train was then sent through.
# Desk stops it: partly
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 600 loco 8147 at Manildra main
train 8832 length 600 loco 4852 at Pinecliffe main
shunt 8831 at Manildra
grant SH1
# Without: left-standing
# Then: order 8832 to Bumberry main
# Then: grant TO1
# Outcome: 8832 is authorised through Manildra main, where the wagons stand.
fulfil SH1 code @SH1.security at Manildra loop stationary complete told finished => refused LEFT_MISSING
fulfil SH1 code @SH1.security at Manildra loop stationary complete told finished left Manildra main
order 8832 to Bumberry main => refused OVERLAP

# It cannot tell if 'left none' is untrue.
shunt 8831 at Manildra
grant SH2
fulfil SH2 code @SH2.security at Manildra loop stationary complete told finished left none
order 8832 to Bumberry main
