# A Train Order is fulfilled at its limit and cancelled short of it, on the crew's evidence.
# Shows: keeps-cover
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar main
grant TO1
cancel TO1 told => refused WRONG_CODE
cancel TO1 code @TO1.Birch at km 21 stationary complete told => refused WRONG_CODE
cancel TO1 code @TO1.security stationary complete told => refused PLACE_MISSING
cancel TO1 code @TO1.security at km 21 complete told => refused NOT_STATIONARY
cancel TO1 code @TO1.security at km 21 stationary told => refused NOT_COMPLETE
cancel TO1 code @TO1.security at km 21 stationary complete => refused NOT_TOLD
cancel TO1 code @TO1.security at Cedar main stationary complete told => refused MOVEMENT_COMPLETE
fulfil TO1 code @TO1.security at Cedar board stationary complete told => refused NOT_AT_LIMIT

# 699 m past Birch, the last metre of the train is still in its yard.
cancel TO1 code @TO1.security at km 21.199 stationary complete told
train 103 length 300 loco 83 at Birch => refused OVERLAP
train 202 length 300 loco 42 at Cedar main
order 101 to Cedar board
grant TO2
cancel TO2 code @TO2.security at km 21.2 stationary complete told
train 103 length 300 loco 83 at Birch

# A board and its km are the same place, outside the yard.
order 101 to Cedar board
grant TO3
fulfil TO3 code @TO3.security at km 29.3 stationary complete told
toa PO-1 from km 29.3 to km 29.6 until 12:00

# So are a road and the km of its far end. A km alongside a loop is read as the road that the train holds.
train 204 length 300 loco 44 at Elm-Flat main
order 204 to km 39.7 via Damson loop
grant TO4
position 204 at km 40
cancel TO4 code @TO4.security at Damson loop stationary complete told => refused MOVEMENT_COMPLETE
fulfil TO4 code @TO4.security at Damson loop stationary complete told
special 204 from Damson loop to km 45 on Valley reason "to set back"
cancel SO1 told
toa PO-2 from km 10 to Alder until 12:00 => refused AMBIGUOUS_LIMIT
