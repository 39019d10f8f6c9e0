# To establish a train is not to uncouple it. When its rescuer rolls, it may go too.
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Alder main
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 901 from Alder main to km 28 assist 101 reason "failure"
grant SO1
fulfil SO1 code @SO1.security at km 27 stationary complete told finished
establish 101 at km 27.7 loco 81 stationary complete
position 901 at km 30.3 => alarm OVERRUN
toa PO-1 from km 30.8 to km 31.5 until 12:00 => refused OVERLAP
