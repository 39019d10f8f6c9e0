# Vehicles are said to be on a road while an order's limit cuts it short. Their length does not then put them in clear.
# Shows: unknown-length
territory valley.toml
train 101 length 700 loco 81 at Birch
special 101 from Birch main to Cedar main reason "place wagons"
grant SO1
parted 101 at km 29.05
fulfil SO1 code @SO1.security at Birch stationary complete told finished leaving VEH1 at km 29.35
special 101 from Birch main to km 29.75 via Cedar main assist VEH1 reason "fetch wagons"
grant SO2
position VEH1 at Cedar main
cancel SO2 code @SO2.security at Birch stationary complete told unstarted unmoved VEH1
amend VEH1 length 400
# They stand from km 29.350 to km 29.750, across the throat.
order 101 to Cedar loop => refused OVERLAP
