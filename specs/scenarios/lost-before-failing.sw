# What a rescuer finds missing may have been lost anywhere in the failed train's reservation.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Alder main
train 901 length 20 loco 48 at Cedar main
order 101 to km 26
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 901 from Cedar main to km 24 assist 101 reason "failure"
grant SO1
parted 901 at Cedar main length 520
fulfil SO1 code @SO1.security at Cedar main stationary complete told finished recovered 101 length 520
toa PO-1 from km 14.8 to km 15 until 12:00 => refused OVERLAP
