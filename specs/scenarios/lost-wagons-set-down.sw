# A rescuer draws lost wagons back to a short road, and leaves them there. They overhang it.
# Shows: vehicles-hold
territory valley.toml
train 101 length 1200 loco 81 at Alder main
order 101 to Elm-Flat main
grant TO1
report TO1 clear Cedar code @TO1.Cedar
disabled 101 at km 45 on Valley
cancel TO1 code @TO1.security at km 45 on Valley stationary told
train 901 length 100 loco 48 at Birch
special 901 from Birch to km 35 assist 101 reason "clear the section"
grant SO1
divide 901 at Cedar main length 100
fulfil SO1 code @SO1.security at Birch stationary complete told finished length 100 unmoved VEH1
toa PO-1 from km 30.5 to km 30.6 until 12:00 => refused OVERLAP
