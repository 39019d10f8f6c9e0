# 300 m and 700 m are both said to be in an 800 m loop, so either may be in a throat.
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 300 loco 48 at Alder main
order 101 to km 26
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 901 from Alder main to Cedar loop assist 101 reason "failure"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished leaving 101 at Cedar loop
toa PO-1 from km 29.35 to km 29.55 until 12:00 => refused OVERLAP
toa PO-1 from km 29.35 to km 29.55 until 12:00 around 101 => refused OVERLAP
