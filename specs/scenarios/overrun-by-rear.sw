# A rear can contradict the record too: by where it puts the head, or by a head too near it.
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to Birch
grant TO1
report TO1 clear km 19.6 loco 81
report TO1 clear km 19.601 loco 81 => alarm OVERRUN
toa PO-1 from Birch to Cedar until 12:00 => refused OVERLAP

train 202 length 400 loco 42 at Gum main
order 202 to Damson main
grant TO2
report TO2 clear km 55 loco 42
position 202 at km 54.6
position 202 at km 54.601 => alarm OVERRUN
position 202 at km 55.1 => alarm OVERRUN

# Past a km limit is an overrun, though the train holds the whole section.
train 204 length 400 loco 44 at Elm-Flat main
order 204 to km 46
grant TO3
position 204 at km 46
position 204 at km 45.9 => alarm OVERRUN
