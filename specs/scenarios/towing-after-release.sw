# A work train may have taken vehicles along. Releasing its pilot does not make the desk forget that.
territory valley.toml
train 701 length 850 loco 48 at Alder main
train 202 length 100 loco 82 at Cedar loop
order 701 to km 21.1
grant TO1
fulfil TO1 code @TO1.security at km 21.1 stationary complete told
divide 701 at km 21.1 length 750
establish VEH1 at km 20.3 stationary complete
toa PO-1 from km 22 to km 29 until 12:00 worksite 23 23.5 around 701
grant TOA1
work 701 from km 21.1 to Cedar main assist VEH1 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 25 toward Cedar main loco 48 complete not-returning
depart WTO1
fulfil WTO1 code @WTO1.security at Cedar main stationary complete told finished
fulfil TOA1 code @TOA1.security clear speed normal
order 202 to km 22 => refused OVERLAP
