# A work train that has passed complete beyond every worksite may give up its pilot, and then may not return.
territory valley.toml
train 701 length 300 loco 47 at Birch
toa PO-1 from Birch to Cedar until 12:00 worksite 23 24
grant TOA1
toa PO-2 from km 25 to km 27 until 12:00 worksite 25 26 with TOA1 code @TOA1.supplementary
grant TOA2
work 701 from Birch to Cedar main with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1
grant WTO1
release WTO1 rear 26 toward Cedar main loco 74 complete not-returning => refused WRONG_TRAIN
release WTO1 rear 26 toward Cedar main loco 47 complete => refused PILOT_REQUIRED
release WTO1 rear 26.5 toward Birch loco 47 complete not-returning => refused TRAIN_NOT_PAST
release WTO1 rear 25.999 toward Cedar main loco 47 complete not-returning => refused TRAIN_NOT_PAST
release WTO1 rear 26 toward Cedar main loco 47 not-returning => refused NOT_COMPLETE
release WTO1 rear 26 toward Cedar main loco 47 complete not-returning
release WTO1 rear 27 toward Cedar main loco 47 complete not-returning => refused WRONG_STATE
fulfil WTO1 code @WTO1.security at km 28 stationary complete told finished
work 701 from km 28 to Birch with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1 => refused NO_RETURN
work 701 from km 28 to Cedar main with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1
grant WTO2
release WTO2 rear 28.5 toward Cedar main loco 47 complete not-returning
depart WTO2
fulfil WTO2 code @WTO2.security at Cedar main stationary complete told finished
amend 701 number 702
work 702 from Cedar main to Birch with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1 => refused NO_RETURN

# Found behind the rear that it reported, it has overrun.
work 702 from Cedar main to km 27 with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1
grant WTO3
release WTO3 rear 28 toward Cedar main loco 47 complete not-returning
position 702 at km 27.5 => alarm OVERRUN

# Toward the road where its order starts is toward that limit, and here toward the workers.
train 704 length 100 loco 44 at Gum main
toa PO-3 from km 59.7 to km 59.8 until 12:00 around 704
grant TOA3
work 704 from Gum main to km 60.5 with TOA3 code @TOA3.supplementary pilot PO-3
grant WTO4
release WTO4 rear 60.1 toward Gum main loco 44 complete not-returning => refused TRAIN_NOT_PAST
