# A divided train rolls back to where it set out. Whichever end it gives, it has pushed its portion out of the yard.
territory valley.toml
train 501 length 750 loco 51 at Cedar main
train 503 length 300 loco 53 at Birch
order 501 to Damson main
grant TO1
divide 501 at km 32.5 length 100
position 501 at km 29.7 => alarm OVERRUN
order 503 to Cedar board => refused OVERLAP
