# A Track Occupancy Authority, and protecting its worksite
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main

# A TOA holds exact kilometres. Always ask where the worksite is.
toa PO-1 from Borenore to Molong until 09:00 worksite 345 346 work "resleepering"
grant TOA1

# Protection goes on every approach: three track signals and a red flag, at least 500 m from the worksite.
protect TOA1 at 344.7 at 346.5 signals 3 flag => refused PROTECTION_TOO_CLOSE

# A controlled absolute signal will do instead, if it is more than 500 m away.
protect TOA1 absolute 344.4 at 346.5 signals 3 flag

# The Protection Officer is your only contact with the worksite, and tells you of adjacent lines and of progress.
adjacent TOA1 "lookout posted on the siding"
progress TOA1 "half the sleepers are in"

# A TOA never lapses. It keeps its track until its holder gives it up or asks for more time.
time 09:05 => alarm OVERDUE
order 8831 to Molong main => refused OVERLAP
extend TOA1 code @TOA1.security until 10:00

# Ask what speed the track is fit for. Do not ask whether it is normal.
fulfil TOA1 code @TOA1.security clear speed 40

# The restriction is printed on the next order, and must be read back.
order 8831 to Molong main
grant TO1
