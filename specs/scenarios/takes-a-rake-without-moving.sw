# 202 stands against VEH1, and its crew no longer lists that as left. It may have coupled on, and be 480 m long.
territory valley.toml
train 101 length 420 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 30.65 stationary complete told finished left Cedar main left km 29.35 length 20
order 101 to Damson loop
grant TO1
fulfil TO1 code @TO1.security at Damson loop stationary complete told
train 202 length 100 loco 82 at Damson main
order 202 to km 30.4
grant TO2
fulfil TO2 code @TO2.security at km 30.4 stationary complete told
shunt 202 at Cedar
grant SH2
cancel SH2 code @SH2.security at km 30.5 stationary complete told unstarted left km 29.35
special 202 from km 30.5 to km 32 assist VEH2 reason "draw clear"
grant SO1
fulfil SO1 code @SO1.security at km 31 stationary complete told finished unmoved VEH2
toa PO-1 from km 30.55 to km 30.68 until 12:00 => refused OVERLAP
