# A work train is piloted into its TOAs on their supplementary codes, and leaves on the NCO's word.
territory valley.toml
train 701 length 300 loco 47 at Cedar loop
work 701 from Cedar loop to km 35 pilot PO-1 => refused NO_TOA
toa PO-1 from km 32 to km 35 until 12:00
grant TOA1
toa PO-2 from km 36 to km 38 until 12:00
grant TOA2
work 701 from Cedar loop to km 34 with TOA1 code @TOA2.supplementary pilot PO-1 => refused WRONG_CODE
work 701 from Cedar loop to km 34 with TOA1 code @TOA1.supplementary => refused PILOT_REQUIRED
work 701 from Cedar loop to km 25 with TOA1 code @TOA1.supplementary pilot PO-1 => refused OUTSIDE_TOA
work 701 from km 25 to km 34 via Cedar loop with TOA1 code @TOA1.supplementary pilot PO-1 => refused OUTSIDE_TOA
work 701 from km 31 to km 34 with TOA1 code @TOA1.supplementary pilot PO-1 => refused OUTSIDE_LIMITS

# An order holds the whole section, so it must join every TOA there.
work 701 from Cedar loop to km 34 with TOA1 code @TOA1.supplementary pilot PO-1 => refused OVERLAP
work 701 from Cedar loop to km 34 with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1
assure WTO1 communication obstructions advised can
issue WTO1 => refused ASSURANCE_MISSING
grant WTO1
report WTO1 clear km 32 loco 47 => refused WRONG_STATE
fulfil TOA2 code @TOA2.security clear speed normal => refused JOINT_ACTIVE
cancel WTO1 code @WTO1.security at Cedar loop stationary complete told => refused MOVEMENT_COMPLETE
cancel WTO1 code @WTO1.security at Cedar loop stationary complete told unfinished => refused DEPARTURE_NOT_AUTHORISED
cancel WTO1 code @WTO1.security at km 31 stationary complete told unstarted => refused DEPARTURE_NOT_AUTHORISED
cancel WTO1 code @WTO1.security at Cedar loop stationary complete told unstarted

# It may stop inside the TOA, and stays there until another joined order moves it.
work 701 from Cedar loop to km 34 with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary pilot PO-1
grant WTO2
fulfil WTO2 code @WTO2.security at km 33 stationary complete told => refused NOT_FINISHED
fulfil WTO2 code @WTO2.security at km 33 stationary complete told finished
order 701 to Cedar loop => refused OVERLAP
fulfil TOA2 code @TOA2.security clear speed normal
work 701 from km 33 to Cedar main with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO3
depart WTO3
fulfil WTO3 code @WTO3.security at Cedar main stationary complete told finished
fulfil TOA1 code @TOA1.security clear speed normal
