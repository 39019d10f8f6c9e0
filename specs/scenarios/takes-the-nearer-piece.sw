# A train has lost wagons in two places, and goes back for the nearer. The others still hold their track.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to Damson main
grant TO1
parted 101 at km 35 length 300
cancel TO1 code @TO1.security at km 35 stationary complete told
special 101 from km 33 to Damson main assist VEH1 reason "fetch"
grant SO1
divide 101 at km 34.5 length 500
fulfil SO1 code @SO1.security at Damson main stationary complete told finished recovered VEH1 unmoved VEH2 length 500
toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
