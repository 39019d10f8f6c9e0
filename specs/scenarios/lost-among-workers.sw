# Wagons are found to be lost after a rescuer's order is compiled. They may be in a TOA that it is not joined to.
territory valley.toml
train 501 length 900 loco 51 at Alder main
train 900 length 20 loco 90 at Alder loop
order 501 to km 26
grant TO1
disabled 501 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
toa PO-1 from km 11 to km 12 until 12:00 around 501
grant TOA1
special 900 from Alder loop to km 10.8 assist 501 reason "look for wagons"
parted 501 at km 25 length 300
grant SO1 => refused OVERLAP
