# The order leads round a ring toward the yard where the portion stands, which is behind the train all the same.
territory twin-lines.toml
train 101 length 599 loco 81 at Cedar loop
order 101 to km 18.1 on Fork via km 18.6 on Fork
grant TO1
divide 101 at km 16.9 on Main length 169
fulfil TO1 code @TO1.security at km 18.1 on Fork stationary complete told
order 101 to Cedar main via Alder loop
grant TO2
cancel TO2 code @TO2.security at km 18.1 on Fork stationary complete told
