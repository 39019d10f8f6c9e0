# A work train in a possession, and leaving its pilot in a TOA
territory orange-parkes

train 7701 length 300 loco 4852 at Molong loop

# A Local Possession Authority is exclusive, like a TOA. Work trains are piloted within it.
lpa PO-1 from Molong to Pinecliffe until 18:00 worksite 365 368 work "rerailing"
grant LPA1
work 7701 from Molong loop to Pinecliffe main with LPA1 code @LPA1.supplementary pilot PO-2
grant WTO1

# In an LPA it keeps its pilot throughout.
release WTO1 rear 369 toward Pinecliffe main loco 4852 complete not-returning => refused PILOT_REQUIRED
depart WTO1
fulfil WTO1 code @WTO1.security at Pinecliffe main stationary complete told finished
fulfil LPA1 code @LPA1.security clear speed normal

# In a TOA it needs no pilot once all of it is beyond every worksite, and it will not come back.
toa PO-1 from Molong to Pinecliffe until 18:00 worksite 365 368 work "tamping"
grant TOA1
work 7701 from Pinecliffe main to Molong loop with TOA1 code @TOA1.supplementary pilot PO-2
grant WTO2
release WTO2 rear 366 toward Molong loop loco 4852 complete not-returning => refused TRAIN_NOT_PAST
release WTO2 rear 364 toward Molong loop loco 4852 complete not-returning
depart WTO2
fulfil WTO2 code @WTO2.security at Molong loop stationary complete told finished

# And then it may not.
work 7701 from Molong loop to Pinecliffe main with TOA1 code @TOA1.supplementary pilot PO-2 => refused NO_RETURN
fulfil TOA1 code @TOA1.security clear speed 60
