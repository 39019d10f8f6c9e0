# A Local Possession Authority admits only piloted trains.
territory valley.toml
train 701 length 300 loco 47 at Birch
lpa PO-1 from Alder to Damson until 18:00 => refused OVERLAP
lpa PO-1 from Birch to Damson until 18:00
work 701 from Birch to km 35 with LPA1 code @LPA1.supplementary pilot PO-1 => refused NO_TOA
issue LPA1
readback LPA1 for PO-1 from Birch to Damson until 18:00
authorise LPA1
order 701 to Cedar main => refused OVERLAP
order 701 to Cedar main with LPA1 code @LPA1.supplementary => refused WRONG_STATE
toa PO-2 from km 22 to km 23 until 12:00 with LPA1 code @LPA1.supplementary => refused OVERLAP
lpa PO-2 from km 22 to km 23 until 12:00 => refused OVERLAP
work 701 from Birch to km 35 with LPA1 code @LPA1.supplementary => refused PILOT_REQUIRED
work 701 from Birch to km 35 with LPA1 code @LPA1.supplementary pilot PO-3
grant WTO1
fulfil LPA1 code @LPA1.security clear speed normal => refused JOINT_ACTIVE
fulfil WTO1 code @WTO1.security at Birch stationary complete told finished => refused DEPARTURE_NOT_AUTHORISED
fulfil WTO1 code @WTO1.security at Cedar main stationary complete told finished
shunt 701 at Cedar => refused OVERLAP
shunt 701 at Cedar with LPA1 code @LPA1.supplementary pilot PO-3
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop
time 18:01 => alarm OVERDUE
fulfil LPA1 code @LPA1.security clear => refused FITNESS_MISSING
fulfil LPA1 code @LPA1.security clear speed 60
