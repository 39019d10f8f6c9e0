# A second TOA on the same track
territory orange-parkes

toa PO-1 from km 364 to km 368 until 12:00 work "welding"
grant TOA1

# The second Protection Officer must first agree arrangements with the first.
toa PO-2 from km 366 to km 370 until 13:00 => refused OVERLAP

# The supplementary code is your evidence that they have: only PO-1 could have passed it on.
toa PO-2 from km 366 to km 370 until 13:00 with TOA1 code @TOA1.supplementary work "drainage"
grant TOA2

# Each is recorded, and ends, separately. The track stays held until both have.
fulfil TOA1 code @TOA1.security clear speed normal
fulfil TOA2 code @TOA2.security clear speed normal
