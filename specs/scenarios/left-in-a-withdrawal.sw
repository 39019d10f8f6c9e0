# A Shunt Order is withdrawn before it is in force, and its crew says that wagons stand in the throat. They have rolled.
# Shows: overrun
territory valley.toml
train 101 length 500 loco 81 at Cedar main
shunt 101 at Cedar
cancel SH1 told left Cedar loop => refused WRONG_STATE
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 300
shunt 101 at Cedar
cancel SH2 told left Cedar loop
shunt 101 at Cedar
cancel SH3 told left km 30.6 => alarm OVERRUN
cancel SH3 told
order 101 to Damson main => refused OVERLAP
