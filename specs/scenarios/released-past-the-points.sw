# Its order starts at the points of Cedar main. With its head beyond them, it could as well be in the loop.
territory valley.toml
train 701 length 300 loco 47 at Cedar main
special 701 from Cedar main to km 31 reason "position"
grant SO1
fulfil SO1 code @SO1.security at km 30.4 stationary complete told finished
toa PO-1 from km 33 to km 34 until 12:00
grant TOA1
work 701 from km 30.4 to km 36 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 30.5 toward km 30.4 loco 47 complete not-returning => alarm OVERRUN
train 202 length 100 loco 82 at Birch
order 202 to Cedar loop => refused OVERLAP
