# A next order frees nothing for a disabled train, and permits nothing until it is in force.
# Shows: next-order, reservation
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Birch
grant TO1
order 101 to Cedar main after TO1
grant TO2
disabled 101 at km 15
cancel TO2 code @TO2.security at km 15 stationary told
cancel TO1 code @TO1.security at km 15 stationary told
toa PO-1 from km 22 to km 23 until 12:00 => refused OVERLAP

train 202 length 300 loco 42 at Gum main
order 202 to Fir
grant TO3
order 202 to km 43 after TO3
position 202 at km 45 => alarm OVERRUN

# A rear reported on the next order still stands when that order is gone.
train 204 length 300 loco 44 at Elm-Flat main
order 204 to Damson loop
grant TO5
order 204 to km 35 after TO5
grant TO6
report TO6 clear km 38 loco 44
position 204 at km 34 => alarm OVERRUN
cancel TO6 code @TO6.security stationary told
report TO5 clear km 45 on Valley loco 44 => refused OUTSIDE_LIMITS
