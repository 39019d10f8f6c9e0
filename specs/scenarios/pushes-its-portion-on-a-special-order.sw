# A two-way order has no back, so it makes no difference which limit was typed first.
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar main
grant TO1
divide 101 at km 20.8 length 300
cancel TO1 code @TO1.security at km 20.8 stationary complete told
establish VEH1 at Birch stationary complete
special 101 from km 25 to km 20.5 reason "inspection"
grant SO1
position 101 at km 11.2 => alarm OVERRUN
cancel SO1 code @SO1.security stationary told
establish 101 at km 11.2 loco 81 stationary complete
toa PO-1 from km 10.5 to km 10.8 until 12:00 => refused OVERLAP
