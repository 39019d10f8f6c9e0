# A train longer than the road keeps the throat behind it, until it reports clear of the location.
# Shows: keeps-cover
territory valley.toml
train 101 length 801 loco 81 at Alder main
train 202 length 300 loco 42 at Damson main
order 101 to Cedar main
order 202 to Cedar loop
grant TO1
grant TO2
fulfil TO1 code @TO1.security at Cedar main stationary complete told
fulfil TO2 code @TO2.security at Cedar loop stationary complete told
order 202 to Birch => refused OVERLAP

# An order back the way it came ends where it started: the tail has not moved.
order 101 to Birch
grant TO3
cancel TO3 code @TO3.security at Cedar main stationary complete told
order 202 to Birch => refused OVERLAP
order 101 to Elm-Flat main
grant TO4
report TO4 clear Cedar code @TO4.Cedar
order 202 to Birch

# Just after a reversal, the crew may give the place of the locomotive, which is now at the back.
cancel TO4 code @TO4.security at km 39.5 stationary complete told
order 101 to km 32
grant TO6
cancel TO6 code @TO6.security at km 39.45 stationary complete told
toa PO-1 from km 38 to km 39 until 12:00 => refused OVERLAP
order 101 to km 32
grant TO7
cancel TO7 code @TO7.security at km 39.41 stationary complete told
toa PO-1 from km 38 to km 39 until 12:00 => refused OVERLAP
