# A TOA jointly with a Track Work Authority
territory orange-parkes

twa PO-1 from km 364 to km 368 until 14:00 worksite 366 366.2 work "fencing"
grant TWA1

# A track vehicle is to run through the worksite in the wrong direction, with PO-1's agreement.
toa PO-2 from Molong to Pinecliffe until 10:00 worksite 376 with TWA1 code @TWA1.supplementary wrong-direction
assure TOA1 arrangements

# It is not issued until three track signals face it, 500 to 1,000 m from the worksite.
issue TOA1 => refused SIGNALS_MISSING
protect TWA1 at 365.4 at 366.9 signals 3 flag
grant TOA1
fulfil TOA1 code @TOA1.security clear speed normal
fulfil TWA1 code @TWA1.security clear speed normal
