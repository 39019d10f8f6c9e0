# A train that is bound for the main runs out of the far end of the yard. It may have gone through the loop.
territory valley.toml
train 501 length 100 loco 51 at Birch
order 501 to Cedar main
grant TO1
position 501 at km 30.65 => alarm OVERRUN
train 503 length 100 loco 53 at Cedar loop => refused OVERLAP
