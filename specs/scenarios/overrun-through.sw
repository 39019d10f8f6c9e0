# A train that overruns could have pushed whatever its order names, even what its limits did not reach.
territory valley.toml
train 101 length 400 loco 81 at Alder main
order 101 to Cedar main
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
train 901 length 20 loco 48 at Alder loop
special 901 from Alder loop to km 15 assist 101 reason "to inspect"
grant SO1
position 901 at km 35 => alarm OVERRUN
cancel SO1 code @SO1.security stationary told unfinished
establish 901 at km 35 loco 48 stationary complete
toa PO-1 from km 36 to km 37 until 12:00 around 901 => refused OVERLAP
