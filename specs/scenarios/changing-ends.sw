# The new locomotive may be at the rear, so what it leaves could be on either side of it.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
amend 101 loco 82
divide 101 at km 25 length 20
order 101 to Cedar main => refused OVERLAP
special 101 from km 25 to Birch assist VEH1 reason "draw clear"
