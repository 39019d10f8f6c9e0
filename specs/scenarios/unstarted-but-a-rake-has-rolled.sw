# A shunt never starts, and a rake that only reached into the loop rolls on and fills it.
territory valley.toml
train 101 length 1000 loco 81 at Alder main
order 101 to km 29.7 via Cedar loop
grant TO1
fulfil TO1 code @TO1.security at km 29.7 stationary complete told
divide 101 at km 29.7 length 50
order 101 to km 30.7
grant TO2
fulfil TO2 code @TO2.security at km 30.7 stationary complete told
shunt 101 at Cedar
grant SH1
cancel SH1 code @SH1.security at km 30.7 stationary complete told unstarted left Cedar loop
toa PO-1 from km 30.4 to km 30.6 until 12:00 around 101 => refused OVERLAP
