# No overrun stands against the train yet, so this raises one.
territory valley.toml
train 101 length 600 loco 81 at Birch
train 202 length 300 loco 82 at Alder main
establish 101 at km 18 loco 81 stationary complete => alarm OVERRUN
order 202 to Birch board => refused OVERLAP
