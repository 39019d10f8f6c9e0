# A stalled train goes forward in two portions. The rear one holds the section until it is fetched.
# Shows: vehicles-hold
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to Cedar board
divide 101 at Alder main length 400 => refused WRONG_STATE
grant TO1
report TO1 clear Birch code @TO1.Birch
divide 101 at km 25 length 900 => refused TOO_LONG
divide 101 at km 25 length 400
fulfil TO1 code @TO1.security at Cedar board stationary complete told
order 101 to Birch => refused OVERLAP
order 101 to Cedar loop
grant TO2
fulfil TO2 code @TO2.security at Cedar loop stationary complete told
toa PO-1 from km 22 to km 23 until 12:00 => refused OVERLAP
special 101 from Cedar loop to km 24 reason "to fetch the rear portion" => refused OVERLAP
special 101 from Cedar loop to km 24 assist VEH1 reason "to fetch the rear portion"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished recovered VEH1
toa PO-1 from km 22 to km 23 until 12:00

# Whole again, it is too long for the loop.
toa PO-2 from km 29.3 to km 29.4 until 12:00 => refused OVERLAP
