# With its pilot released, a work train has one heading, so its rear says where its head is.
territory valley.toml
train 701 length 900 loco 47 at Birch
toa PO-1 from km 22 to km 24 until 12:00
grant TOA1
work 701 from Birch to km 29 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 25 toward km 29 loco 47 complete not-returning
report WTO1 clear km 27 loco 47 => refused WRONG_STATE
report WTO1 clear km 28.9 loco 47 => alarm OVERRUN
train 502 length 300 loco 52 at Damson main
order 502 to Cedar main => refused OVERLAP
