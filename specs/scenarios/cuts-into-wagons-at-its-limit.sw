# A rescuer takes part of some lost wagons that lie across its limit. Its own tail may then be beyond its order.
# Shows: overrun
territory valley.toml
train 101 length 1200 loco 81 at Alder main
order 101 to Damson main
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 35
cancel TO1 code @TO1.security at km 35 stationary told
train 901 length 100 loco 48 at Birch
special 901 from Birch to Cedar board assist 101 reason "look for wagons"
grant SO1
divide 901 at km 28.9 length 600
cancel SO1 code @SO1.security at km 28.9 stationary complete told unfinished length 600 leaving VEH1 at km 29.8 => alarm OVERRUN
toa PO-1 from km 29.35 to km 29.45 until 12:00 around 101 around VEH1 => refused OVERLAP
