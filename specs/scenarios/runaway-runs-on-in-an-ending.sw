# A refused ending puts the runaway on Birch main, so it may have pushed VEH1 out of there.
territory valley.toml
train 505 length 820 loco 85 at Birch
shunt 505 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 20
special 505 from Birch to Cedar loop assist VEH1 reason "draw clear"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished unmoved VEH1
train 101 length 200 loco 81 at Cedar main
order 101 to km 27
grant TO1
rolled 101 at km 26 => alarm OVERRUN
cancel TO1 code @TO1.security at km 20.1 stationary complete told => alarm OVERRUN
train 202 length 100 loco 82 at Alder main
order 202 to Birch board => refused OVERLAP
