# The front portion is now behind where it left its wagons, so it has pushed them, though it is still on its route.
territory valley.toml
train 501 length 800 loco 51 at Alder main
order 501 to Cedar main
grant TO1
divide 501 at km 21.4 length 300
position 501 at km 19.9 => alarm OVERRUN
report TO1 clear Birch code @TO1.Birch
toa PO-1 from km 19 to km 19.4 until 12:00 => refused OVERLAP
