# Creeping 10 m leaves spare track on its record. That does not explain a km at which neither end could be.
territory valley.toml
train 101 length 700 loco 81 at Birch
special 101 from Birch to km 25 reason "inspection"
grant SO1
fulfil SO1 code @SO1.security at km 21.5 stationary complete told finished
position 101 at km 21.51
position 101 at km 20.9 => alarm OVERRUN
train 202 length 300 loco 82 at Alder main
order 202 to Birch => refused OVERLAP
