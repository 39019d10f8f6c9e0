# Km 35 is under the train on the Branch, and beyond the worksite on the Main line.
territory feeder.toml
train 701 length 700 loco 48 at Hazel main
order 701 to km 35.5 on Branch
grant TO1
fulfil TO1 code @TO1.security at km 35.5 on Branch stationary complete told
toa PO-1 from km 25 to km 27 until 12:00
grant TOA1
special 701 from km 35.5 on Branch to Cedar main with TOA1 code @TOA1.supplementary pilot PO-1 reason "ballast"
grant SO1
release SO1 rear 35 toward Cedar main loco 48 complete not-returning => refused AMBIGUOUS_LIMIT
release SO1 rear 35 on Main toward Cedar main loco 48 complete not-returning
