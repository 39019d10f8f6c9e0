# A work train in a possession, and leaving its pilot
territory orange-parkes

train 7701 length 300 loco 4852 at Molong loop

# A Local Possession Authority is exclusive, like a TOA. Work trains are piloted within it.
lpa PO-1 from Molong to Pinecliffe until 18:00 worksite 365 368 work "rerailing"
grant LPA1
work 7701 from Molong loop to Pinecliffe main with LPA1 code @LPA1.supplementary pilot PO-2
grant WTO1

# It needs no pilot once all of it is beyond every worksite, and it will not come back.
release WTO1 rear 367 toward Pinecliffe main loco 4852 complete not-returning => refused TRAIN_NOT_PAST
release WTO1 rear 369 toward Pinecliffe main loco 4852 complete not-returning
depart WTO1
fulfil WTO1 code @WTO1.security at Pinecliffe main stationary complete told finished

# And then it may not.
work 7701 from Pinecliffe main to Molong loop with LPA1 code @LPA1.supplementary pilot PO-2 => refused NO_RETURN
fulfil LPA1 code @LPA1.security clear speed 60
