# A train that overhangs its road is given as on that road again, by a crew that could not reach it. It keeps its track.
# Shows: keeps-cover
territory valley.toml
train 202 length 100 loco 42 at Damson main
order 202 to km 33
grant TO1
disabled 202 at km 35
cancel TO1 code @TO1.security at km 35 stationary complete told
train 101 length 700 loco 81 at Cedar loop
special 101 from km 30.3 to km 34 via Cedar loop assist 202 reason "bring a fitter"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished unmoved 202
special 202 from km 35 to Damson main assist 101 reason "repaired"
grant SO2
fulfil SO2 code @SO2.security at Damson main stationary complete told finished leaving 101 at Cedar loop
order 202 to Birch => refused OVERLAP
