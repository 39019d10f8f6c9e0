# 101 may have been pushed past the board. Its rescuer couples on 70 m short of that, so the pair may still be over it.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
train 901 length 20 loco 48 at Birch
disabled 101 at Cedar main
special 901 from Birch to km 30.7 assist 101 reason "failure"
grant SO1
position 901 at km 30.95 => alarm OVERRUN
establish 901 at Cedar main loco 48 stationary complete
fulfil SO1 code @SO1.security at km 30.63 stationary complete told finished recovered 101 => alarm OVERRUN
toa PO-1 from km 30.75 to km 31.5 until 12:00 => refused OVERLAP
