# Shunting, and what is left standing
territory orange-parkes

train 8831 length 600 loco 8147 at Manildra main
train 8832 length 500 loco 4852 at Bumberry main

# A Shunt Order takes every road in the yard.
shunt 8831 at Manildra
grant SH1

# Always ask what is left standing. The desk never assumes that nothing is.
fulfil SH1 code @SH1.security at Manildra loop stationary complete told finished => refused LEFT_MISSING
fulfil SH1 code @SH1.security at Manildra loop stationary complete told finished left Manildra main length 250

# The wagons hold the main line until someone collects them.
order 8832 to Pinecliffe main => refused OVERLAP
shunt 8831 at Manildra
grant SH2
fulfil SH2 code @SH2.security at Manildra loop stationary complete told finished left none
order 8832 to Pinecliffe main
