# A failed train divides on its own Special Order. It has never been said to be whole, so its rear keeps the reservation.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Alder main
train 202 length 300 loco 42 at Alder loop
order 101 to Cedar main
grant TO1
disabled 101 at km 25
cancel TO1 code @TO1.security at km 25 stationary told
special 101 from km 24 to Cedar main reason "limp in"
grant SO1
divide 101 at km 25 length 300
fulfil SO1 code @SO1.security at Cedar main stationary complete told finished unmoved VEH1
order 202 to Birch => refused OVERLAP
establish VEH1 at km 24.7 stationary complete
order 202 to km 15
