# A train has reported clear of the yard where it left its portion, and rolls back on to it.
territory valley.toml
train 501 length 900 loco 51 at Alder main
train 503 length 300 loco 53 at Alder loop
order 501 to Cedar main
grant TO1
divide 501 at km 20.45 length 100
report TO1 clear Birch code @TO1.Birch
position 501 at km 19.8 => alarm OVERRUN
order 503 to Birch board => refused OVERLAP
