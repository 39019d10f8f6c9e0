# A shunt is given up with no place. Its engine may have taken most of the rake that it names, so the main stays held.
territory valley.toml
train 101 length 720 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 20
toa PO-1 from km 30.45 to km 30.65 until 12:00
grant TOA1
shunt 101 at Cedar with TOA1 code @TOA1.supplementary pilot PO-1
grant SH2
position 101 at km 30.5
position 101 at km 29.35 => alarm OVERRUN
cancel SH2 code @SH2.security stationary told leaving VEH1 at Cedar loop => alarm OVERRUN
establish 101 at km 29.35 loco 81 stationary complete => alarm OVERRUN
establish VEH2 at Cedar loop stationary complete
fulfil TOA1 code @TOA1.security clear speed normal
train 202 length 300 loco 82 at Damson main
order 202 to km 29.9 via Cedar main => refused OVERLAP
