# A crew asks to give up its pilot. The rear that it gives puts its head beyond a limit, or all of it.
territory valley.toml
train 701 length 900 loco 47 at Alder main
toa PO-1 from Alder to Birch until 12:00 worksite 13 14
grant TOA1
work 701 from Alder main to Birch board with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 19.4 toward Birch board loco 74 complete not-returning => refused WRONG_TRAIN
release WTO1 rear 19.4 toward Birch board loco 47 complete not-returning => alarm OVERRUN
train 202 length 100 loco 82 at Cedar main
order 202 to Birch main => refused OVERLAP

train 702 length 300 loco 48 at Gum main
toa PO-2 from km 55 to km 56 until 12:00
grant TOA2
work 702 from Gum main to km 52 with TOA2 code @TOA2.supplementary pilot PO-2
grant WTO2
release WTO2 rear 46 on Ridge toward km 52 on Ridge loco 48 complete not-returning => alarm OVERRUN
train 303 length 100 loco 83 at Damson main
order 303 to km 45 on Ridge => refused OVERLAP
