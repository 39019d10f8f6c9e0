# To get back to km 30.2, the front portion must have pushed the 900 m that it left behind.
territory valley.toml
train 101 length 1000 loco 81 at Alder main
order 101 to Elm-Flat main
grant TO1
report TO1 clear Cedar code @TO1.Cedar
divide 101 at km 31.8 length 100
position 101 at km 30.2 => alarm OVERRUN
toa PO-1 from km 28.5 to km 29.3 until 12:00 => refused OVERLAP
