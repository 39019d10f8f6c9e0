# ATSB RO-2010-004, Newbridge, 2010
# Workers were let on behind a train that had not reached them: nobody asked where their worksite was.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1
report TO1 clear km 343 loco 8147
toa PO-1 from Borenore to Molong until 12:00 behind 8831 => refused TRAIN_NOT_PAST
# Without: train-past
# Then: grant TOA1
# Outcome: The workers go on at km 352 with 8831 still coming toward them from km 343.
toa PO-1 from Borenore to Molong until 12:00 worksite 352 353 behind 8831 => refused TRAIN_NOT_PAST
