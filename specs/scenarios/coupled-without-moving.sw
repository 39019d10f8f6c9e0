# A train is buffered up to a rake, and takes 350 m of it with no wheel turning. It may now be longer than Damson main.
territory valley.toml
train 1 length 780 loco L1 at Cedar main
shunt 1 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar main length 380
shunt 1 at Cedar
grant SH2
cancel SH2 code @SH2.security at Cedar main stationary complete told unstarted left Cedar main
special 1 from Cedar main to Damson board assist VEH1 reason "to draw clear"
grant SO1
fulfil SO1 code @SO1.security at km 35 stationary complete told finished leaving VEH1 at Cedar main
order 1 to Damson main
grant TO1
fulfil TO1 code @TO1.security at Damson main stationary complete told
train 303 length 300 loco 83 at Elm-Flat main
order 303 to km 35 via Damson loop => refused OVERLAP
