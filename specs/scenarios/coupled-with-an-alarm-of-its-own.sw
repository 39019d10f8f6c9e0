# A shunt has an alarm for leaving its work when it couples to a runaway across the board. That track stays closed.
# Shows: overrun
territory valley.toml
train 901 length 500 loco 48 at Cedar main
divide 901 at Cedar main length 400
divide 901 at Cedar main length 100
establish 901 at Cedar main loco 48 stationary complete
toa PO-1 from km 29.3 to km 29.65 until 12:00 around 901 around VEH1 around VEH2
grant TOA1
shunt 901 at Cedar with TOA1 code @TOA1.supplementary pilot PO-1
grant SH1
position 901 at km 29.4
position 901 at km 30.5 => alarm OVERRUN
position VEH1 at Damson main => alarm OVERRUN
establish VEH1 at Damson main stationary complete
depart SH1
fulfil SH1 code @SH1.security at km 30.5 stationary complete told finished coupled VEH2 left none length 400 => alarm OVERRUN
toa PO-2 from km 30.75 to km 32 until 12:00 => refused OVERLAP
