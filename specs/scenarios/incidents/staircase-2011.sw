# TAIC RO-2011-102, Staircase, 2011
# A track vehicle was put on in front of a slow train that was taken to have gone by.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1
time 09:00
toa PO-1 from km 350 to Molong until 12:00 worksite 350 => refused OVERLAP
# Without: train-past
# Then: grant TOA1
# Outcome: The track vehicle goes on, and nobody knows whether 8831 is ahead of it or behind.
toa PO-1 from km 350 to Molong until 12:00 worksite 350 behind 8831 => refused TRAIN_NOT_PAST
