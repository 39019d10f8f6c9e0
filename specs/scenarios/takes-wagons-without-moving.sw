# An engine stands against a rake, and could take 500 m of it with no wheel turning. So it is no longer known to be light.
territory valley.toml
train 101 length 720 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 29.58 stationary complete told finished left Cedar main length 20
shunt 101 at Cedar
grant SH2
cancel SH2 code @SH2.security at km 29.58 stationary complete told unstarted left none leaving VEH1 at Cedar main
special 101 from km 29.58 to km 19.3 assist VEH1 reason "draw clear"
grant SO1
fulfil SO1 code @SO1.security at km 19.3 stationary complete told finished unmoved VEH1
toa PO-1 from km 19.55 to km 19.8 until 12:00 => refused OVERLAP
