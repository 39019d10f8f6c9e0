# A parting is the first news that a rescuer has overrun. What it lost may be the wagons of the train that it names.
# Shows: overrun-in-tow
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Damson main
order 101 to km 35
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 901 from Damson main to km 32 assist 101 reason "wait at km 32"
grant SO1
parted 901 at km 43 on Valley => alarm OVERRUN
cancel SO1 code @SO1.security stationary told
establish 901 at km 43 on Valley loco 48 stationary complete
establish 101 at km 42.98 on Valley loco 81 stationary complete
establish VEH1 at km 39.2 stationary complete
toa PO-1 from km 39.45 to km 39.65 until 12:00 => refused OVERLAP
