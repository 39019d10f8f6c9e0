# An order stops short of some wagons, which roll to meet it. Their far end is still where it was.
# Shows: keeps-cover
territory valley.toml
train 101 length 1500 loco 81 at Alder main
order 101 to km 20.5
grant TO1
fulfil TO1 code @TO1.security at km 20.5 stationary complete told
divide 101 at km 20.5 length 100
order 101 to Cedar loop
grant TO2
fulfil TO2 code @TO2.security at Cedar loop stationary complete told
train 901 length 100 loco 48 at Alder main
special 901 from Alder main to km 18.5 assist VEH1 reason "fetch"
grant SO1
fulfil SO1 code @SO1.security at km 18.4 stationary complete told finished recovered VEH1
order 101 to Birch => refused OVERLAP
