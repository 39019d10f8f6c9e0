# It was established on its way, 9 km from its start. A rear reported there is progress, and no lap.
territory valley.toml
train 109 length 20 loco 1 at Birch
order 109 to km 10.584
grant TO1
position 109 at km 25 => alarm OVERRUN
establish 109 at km 10.603 loco 1 stationary complete
report TO1 clear km 10.604 loco 1
toa PO-1 from km 16 to km 17 until 12:00 behind 109
