# Two rakes roll away from a shunt that never starts. To find one does not put the other back.
territory valley.toml
train 501 length 700 loco 51 at Cedar loop
divide 501 at Cedar loop length 400
divide 501 at Cedar loop length 20
special 501 from Cedar loop to km 33 assist VEH1 assist VEH2 reason "draw clear"
grant SO1
fulfil SO1 code @SO1.security at km 32 stationary complete told finished unmoved VEH1 unmoved VEH2
train 900 length 20 loco 90 at Cedar main
shunt 900 at Cedar
grant SH1
position VEH1 at Birch => alarm OVERRUN
establish VEH1 at Birch stationary complete
cancel SH1 code @SH1.security at Cedar main stationary complete told unstarted left none
toa PO-1 from km 20.6 to km 21.5 until 12:00 => refused OVERLAP
