# A train that could be on either side of the board of a junction with no loop can be drawn on to the road inside it.
territory plain-junction.toml
train 101 length 20 loco 81 at Birch main
special 101 from Birch main to Alder main reason "inspection"
grant SO1
cancel SO1 code @SO1.security at km 10.5 stationary complete told unfinished
order 101 to Alder main
cancel TO1 told
special 101 from km 10.5 to Alder main reason "draw in"
