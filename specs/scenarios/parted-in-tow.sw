# A rescuer that parts may keep some of the train that it was towing.
# Shows: unknown-length
territory valley.toml
train 101 length 700 loco 81 at Birch
train 901 length 20 loco 48 at Alder main
order 101 to km 26
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary complete told
special 901 from Alder main to km 25 assist 101 reason "failure"
grant SO1
parted 901 at km 24
fulfil SO1 code @SO1.security at km 19.3 stationary complete told finished leaving 101 at km 25 leaving VEH1 at km 25
toa PO-1 from km 19.55 to km 19.7 until 12:00 => refused OVERLAP
