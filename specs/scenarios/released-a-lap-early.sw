# It has drawn past km 20.6, where it stood. Its route passes there too, but only after the worksite.
territory balloon.toml
train 701 length 700 loco 48 at Alder main
order 701 to Cedar main via km 25
grant TO1
cancel TO1 code @TO1.security at km 21 stationary complete told
toa PO-1 from km 143 to km 145 via km 144 until 12:00
grant TOA1
special 701 from km 21 to Alder main via Damson with TOA1 code @TOA1.supplementary pilot PO-1 reason "ballast"
grant SO1
release SO1 rear 20.6 toward Alder main loco 48 complete not-returning => refused TRAIN_NOT_PAST
