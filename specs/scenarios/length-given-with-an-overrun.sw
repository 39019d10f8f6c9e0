# The ending that raises the alarm says that the train is now 900 m long. It is established at that length.
territory valley.toml
train 1 length 100 loco L1 at Cedar main
shunt 1 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.9 on Valley stationary complete told finished left none length 900 => alarm OVERRUN
cancel SH1 code @SH1.security stationary told left none
establish 1 at km 30.9 on Valley loco L1 stationary complete
train 2 length 500 loco L2 at Alder main
order 2 to Cedar main => refused OVERLAP
