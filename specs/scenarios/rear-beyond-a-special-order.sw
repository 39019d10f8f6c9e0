# A two-way order takes no rear report, but this one is 5 km beyond its limit.
territory valley.toml
train 101 length 300 loco 81 at Birch
train 202 length 300 loco 82 at Damson main
special 101 from Birch to km 27 reason "inspection"
grant SO1
report SO1 clear km 32 loco 81 => alarm OVERRUN
order 202 to Cedar main => refused OVERLAP
