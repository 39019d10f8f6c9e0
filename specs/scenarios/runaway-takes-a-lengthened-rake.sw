# A shunt may have added to a rake before another train runs away with it.
territory long-throats.toml
train 101 length 800 loco 81 at Birch main
shunt 101 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch main stationary complete told finished left Birch loop length 750
train 202 length 100 loco 82 at Alder main
shunt 101 at Birch
grant SH2
rolled 202 at km 28.6 => alarm OVERRUN
establish 202 at km 28.6 loco 82 stationary complete
establish VEH1 at km 28.6 stationary complete
toa PO-1 from km 29.05 to km 29.5 until 12:00 => refused OVERLAP
