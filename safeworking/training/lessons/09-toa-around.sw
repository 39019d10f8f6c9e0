# A TOA around a disabled train
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1
disabled 8831 at km 350
cancel TO1 code @TO1.security at km 350 stationary told

# The track under it is damaged. Workers may go on around a train that has no order to move.
toa PO-1 from km 349 to km 351 until 15:00 around 8831 work "replacing a broken rail"
grant TOA1

# From now on it moves only with their Protection Officer's agreement, and a pilot.
special 8831 from km 350 to Molong main reason "fit to move again" => refused OVERLAP
special 8831 from km 350 to Molong main with TOA1 code @TOA1.supplementary pilot PO-1 reason "fit to move again"
grant SO1
depart SO1
fulfil SO1 code @SO1.security at Molong main stationary complete told finished
fulfil TOA1 code @TOA1.security clear speed 20
