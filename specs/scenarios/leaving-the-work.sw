# A work train works under a TOA or an LPA, and leaves only on the NCO's word.
territory valley.toml
train 701 length 300 loco 47 at Birch
twa PO-1 from km 22 to km 23 until 12:00
grant TWA1
work 701 from Birch to km 28 with TWA1 code @TWA1.supplementary pilot PO-1 => refused NO_TOA
fulfil TWA1 code @TWA1.security clear speed normal

lpa PO-1 from km 22 to km 24 until 12:00 worksite 22 23
grant LPA1
work 701 from Birch to km 28 with LPA1 code @LPA1.supplementary pilot PO-1
grant WTO1
position 701 at km 21
position 701 at km 23.5
release WTO1 rear 23.1 toward km 28 loco 47 complete not-returning => refused PILOT_REQUIRED

# Its tail could still be inside. A metre further, it could not.
position 701 at km 24.299
position 701 at km 23.5
position 701 at km 24.3 => alarm OVERRUN
establish 701 at km 24.3 loco 47 stationary complete
position 701 at km 23
depart WTO1
position 701 at km 27
