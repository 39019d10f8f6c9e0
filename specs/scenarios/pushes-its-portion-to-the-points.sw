# A train draws off the loop and divides. It then rolls back the length of the loop, to the points at the far end.
territory valley.toml
train 501 length 800 loco 51 at Cedar loop
position 501 at km 29.6
order 501 to km 29.5
grant TO1
divide 501 at km 29.5 length 200
position 501 at km 30.4 => alarm OVERRUN
