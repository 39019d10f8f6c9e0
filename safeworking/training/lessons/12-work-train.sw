# A Work Train Order into a TOA
territory orange-parkes

train 7701 length 300 loco 4852 at Molong loop
toa PO-1 from Molong to Pinecliffe until 12:00 worksite 365 366 work "ballast"
grant TOA1

# The crew agrees arrangements with the Protection Officer, who gives it the supplementary code. It gives that to you.
work 7701 from Molong loop to km 370 with TOA1 code @TOA1.supplementary => refused PILOT_REQUIRED

# The Protection Officer, or a delegate, pilots it in and about. The form shows both sets of limits.
work 7701 from Molong loop to km 370 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1

# The TOA cannot end while the work train's order is live.
fulfil TOA1 code @TOA1.security clear speed normal => refused JOINT_ACTIVE

# The train leaves the TOA only on your authority.
depart WTO1
fulfil WTO1 code @WTO1.security at Molong loop stationary complete told finished
fulfil TOA1 code @TOA1.security clear speed normal
