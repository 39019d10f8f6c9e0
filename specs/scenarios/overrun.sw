# A report that contradicts the record ends nothing, and closes the track to where the train is.
territory valley.toml
train 101 length 400 loco 81 at Birch
train 202 length 400 loco 42 at Elm-Flat main
order 101 to Cedar loop
grant TO1
order 202 to Cedar main
issue TO2
readback TO2 for 202 from Elm-Flat main to Cedar main
fulfil TO1 code @TO1.Birch at km 31 stationary complete told => refused WRONG_CODE
fulfil TO1 code @TO1.security at km 31 stationary complete told => alarm OVERRUN
expect TO1 in-force
authorise TO2 => refused OVERLAP
cancel TO2 told
toa PO-1 from km 35 to km 36 until 12:00 => refused OVERLAP
order 202 to Damson main

# An order that is not in force permits nothing.
position 202 at km 45 on Valley => alarm OVERRUN
issue TO3 => refused OVERLAP
