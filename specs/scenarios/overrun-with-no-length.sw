# The ending lacks a length, but its place is beyond the limit, and that comes first.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to Birch
grant TO1
report TO1 clear Alder code @TO1.Alder
parted 101 at km 16
cancel TO1 code @TO1.security at km 16 stationary complete told
special 101 from km 14 to Birch assist VEH1 reason "to fetch the rear portion"
grant SO1
fulfil SO1 code @SO1.security at km 21.2 stationary complete told finished recovered VEH1 => alarm OVERRUN
train 202 length 300 loco 82 at Cedar main
order 202 to Birch board => refused OVERLAP
