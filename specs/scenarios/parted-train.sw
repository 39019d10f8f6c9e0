# A train parts. Nobody knows where, so the lost vehicles hold everywhere that it has been.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar main
grant TO1
report TO1 clear Alder code @TO1.Alder
fulfil TO1 code @TO1.security at Cedar main stationary told => refused NOT_COMPLETE
parted 101 at km 29.5
fulfil TO1 code @TO1.security at Cedar main stationary complete told
train 901 length 20 loco 48 at Alder loop
order 901 to km 12 => refused OVERLAP
order 101 to Damson main
grant TO2
report TO2 clear Cedar code @TO2.Cedar
special 901 from Alder loop to km 25 assist VEH1 reason "to find the rear portion"
grant SO1
fulfil SO1 code @SO1.security at Alder loop stationary complete told finished recovered VEH1 => refused LENGTH_MISSING
fulfil SO1 code @SO1.security at Alder loop stationary complete told finished recovered VEH1 length 320
train 103 length 300 loco 83 at Birch

# Vehicles that are given a locomotive become a train.
fulfil TO2 code @TO2.security at Damson main stationary complete told
amend 101 length 400
divide 101 at Damson main length 300
train 105 length 120 loco 85 at Damson main from VEH2 => refused OVERLAP
order 101 to Gum main
grant TO3
report TO3 clear Damson code @TO3.Damson
train 105 length 120 loco 85 at Damson main from 103 => refused WRONG_STATE
train 105 length 99 loco 85 at Damson main from VEH2 => refused TOO_SHORT
train 105 length 120 loco 85 at Damson main from VEH2
order 105 to Elm-Flat main

# If it parted beyond its limit, finding the train does not reopen the track where the vehicles may be.
train 202 length 400 loco 42 at Hazel
order 202 to km 105
grant TO5
parted 202 at Cedar loop length 100 => alarm OVERRUN
cancel TO5 code @TO5.security stationary told
establish 202 at Cedar loop loco 42 stationary complete => alarm OVERRUN
toa PO-1 from km 29.3 to km 29.4 until 12:00 => refused OVERLAP
establish VEH3 at km 103 stationary complete
toa PO-1 from km 29.3 to km 29.4 until 12:00
