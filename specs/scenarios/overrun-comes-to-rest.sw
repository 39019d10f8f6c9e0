# A rescuer calls while it is still sliding, and stops further on. The train that it is pushing is in Birch.
territory valley.toml
train 101 length 300 loco 81 at Alder main
order 101 to Birch board
grant TO1
disabled 101 at km 17
cancel TO1 code @TO1.security at km 17 stationary complete told
train 901 length 20 loco 48 at Alder loop
special 901 from Alder loop to km 18.5 assist 101 reason "push it over the summit"
grant SO1
position 901 at km 18.6 => alarm OVERRUN
cancel SO1 code @SO1.security stationary told
establish 901 at km 19.4 loco 48 stationary complete => alarm OVERRUN
train 202 length 200 loco 42 at Cedar main
order 202 to Birch main => refused OVERLAP
