# At the end of a line, trains come and go through the outer throat.
territory valley.toml
train 101 length 300 loco 81 at Alder main
toa PO-1 from km 9.3 to km 9.4 until 12:00
grant TOA1
train 103 length 300 loco 83 at Alder loop => refused OVERLAP
remove 101 complete => refused OVERLAP
fulfil TOA1 code @TOA1.security clear speed normal

# More of a train that has just come in is outside, and not in the way of one that is arriving.
train 202 length 300 loco 42 at Birch
order 202 to Alder loop
grant TO1
amend 101 length 1200
toa PO-1 from km 9.3 to km 9.4 until 12:00 => refused OVERLAP
