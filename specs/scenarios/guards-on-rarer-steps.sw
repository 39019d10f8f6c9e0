# Conditions that the other scenarios meet without ever breaking.
territory valley.toml
train 101 length 300 loco 81 at Birch
shunt 101 at Nowhere => refused UNKNOWN
toa PO-1 from km 22 to km 26 until 12:00 worksite 23 24
grant TOA1
protect TOA1 at 22.4 at 199.9 signals 3 flag => refused UNKNOWN
work 101 from Birch to km 28 with TOA1 code @TOA1.supplementary pilot PO-1
special 101 from Birch to Alder main reason "inspection" => refused TRAIN_HAS_ORDER
grant WTO1

# A relief crew confirms the order before the train may leave the work.
handover WTO1 to Relief-1 code @WTO1.security
depart WTO1 => refused HANDOVER_PENDING

# Wagons that have been reported elsewhere are not taken to be coupled on, whole, until they are found.
train 202 length 600 loco 82 at Gum main
shunt 202 at Gum
grant SH1
fulfil SH1 code @SH1.security at Gum main stationary complete told finished left Gum loop length 200
shunt 202 at Gum
grant SH2
position VEH1 at km 55 on Ridge => alarm OVERRUN
fulfil SH2 code @SH2.security at Gum main stationary complete told finished coupled VEH1 left none length 600 => refused OVERLAP
