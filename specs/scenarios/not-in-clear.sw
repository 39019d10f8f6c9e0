# A train's length says where its other end is, so a head that stops short puts its tail on the points.
territory valley.toml
train 101 length 780 loco 81 at Alder main
train 202 length 300 loco 42 at Damson main
order 101 to Cedar loop
grant TO1
fulfil TO1 code @TO1.security at Cedar loop stationary complete told
order 202 to Birch
grant TO2
position 101 at km 30.38
position 101 at km 30.379 => alarm OVERRUN

# A failed train that proves to be longer keeps the extra track, even though it was already reserved.
train 204 length 300 loco 44 at Gum main
order 204 to Fir
grant TO3
disabled 204 at Gum main
cancel TO3 code @TO3.security at Gum main stationary told
amend 204 length 700
special 204 from Gum main to Gum main reason "repaired"
grant SO1
fulfil SO1 code @SO1.security at Gum main stationary complete told finished
toa PO-1 from km 59.5 to km 59.6 until 12:00 => refused OVERLAP
