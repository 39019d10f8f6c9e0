# A rake has rolled, and the crew says so only as its order is withdrawn.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.7 stationary complete told finished left km 29.45
amend 101 length 200
shunt 101 at Cedar
cancel SH2 told left Cedar loop
amend VEH1 length 100
order 101 to Cedar loop => refused OVERLAP
