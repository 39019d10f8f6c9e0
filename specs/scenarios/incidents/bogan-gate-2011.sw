# ATSB RO-2011-013, Bogan Gate, 2011
# A track machine went on past the yard limit board at which its TOA ended.
# Desk stops it: no
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
toa PO-1 from Borenore to Molong until 12:00 worksite 340
grant TOA1

# The form gives the km of the board, but nothing stops the machine. The desk would put a train beyond it.
show TOA1
train 8832 length 600 loco 4852 at Molong main

# Once told, the NCO can hold the track where the machine is.
block from km 359.1 to km 359.43 reason "track machine past its limit"
order 8832 to Borenore => refused OVERLAP
