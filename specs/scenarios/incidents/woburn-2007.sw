# NTSB RAR-08/01, Woburn, 2007
# Protection was taken away from a gang that was still at work.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
toa PO-1 from Borenore to Molong until 12:00
grant TOA1
toa PO-2 from Pinecliffe to Manildra until 12:00
grant TOA2
# Without: security-code
# Then: order 8831 to Molong main
# Then: grant TO1
# Outcome: PO-2 has ended the wrong TOA, and 8831 is authorised through the worksite of PO-1.
fulfil TOA1 code @TOA2.security clear speed normal => refused WRONG_CODE
cancel TOA1 told => refused WRONG_CODE
order 8831 to Molong main => refused OVERLAP
