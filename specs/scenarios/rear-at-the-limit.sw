# A rear at the limit puts the whole train beyond it.
territory valley.toml
train 701 length 900 loco 47 at Birch
toa PO-1 from km 22 to km 24 until 12:00
grant TOA1
work 701 from Birch to km 29 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 29 toward km 29 loco 47 complete not-returning => alarm OVERRUN
train 502 length 300 loco 52 at Damson main
order 502 to Cedar main => refused OVERLAP
