# Its rescuer may have drawn it out, and could push it back only 200 m into the road.
territory valley.toml
train 101 length 700 loco 81 at Cedar main
train 901 length 20 loco 48 at Birch
disabled 101 at Cedar main
special 901 from Birch to km 29.8 via Cedar main assist 101 reason "failure"
grant SO1
fulfil SO1 code @SO1.security at Birch stationary complete told finished leaving 101 at Cedar main
toa PO-1 from km 29.15 to km 29.3 until 12:00 => refused OVERLAP
