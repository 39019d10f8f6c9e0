# Routes cross from line to line, and conflict in the throat where the lines meet.
territory valley.toml
train 101 length 400 loco 81 at Cedar main
train 202 length 400 loco 42 at Elm-Flat main
order 101 to km 45 => refused AMBIGUOUS_LIMIT
order 101 to km 45 on Coast => refused UNKNOWN
order 101 to km 75 => refused UNKNOWN
order 202 to Fir => refused NO_ROUTE
order 101 to Cedar loop => refused NO_ROUTE
order 101 to Gum main via Birch => refused NO_ROUTE
order 101 to Gum main
grant TO1
order 202 to Damson loop => refused OVERLAP
order 202 to km 40.6 on Ridge
cancel TO2 told
order 202 to Damson board
grant TO3

# Both lines have a km 45. Each train's report is read on its own line.
position 101 at km 45
position 202 at km 45
fulfil TO3 code @TO3.security at Damson board stationary complete told
report TO1 clear Damson code @TO1.Damson
order 202 to Hazel
grant TO4

# Up the Valley line is Down the Quarry line.
report TO4 clear Cedar code @TO4.Cedar
report TO4 clear km 104 loco 42
toa PO-1 from Cedar to Hazel until 12:00 worksite 104 105 behind 202 => refused TRAIN_NOT_PAST
toa PO-1 from Damson to Hazel until 12:00 worksite 35 103 behind 202
grant TOA1
fulfil TO4 code @TO4.security at Hazel stationary complete told
remove 202 complete
