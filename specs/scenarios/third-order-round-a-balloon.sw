# Its tail was in Birch when TO3 was compiled. To be clear of Birch is not yet to have come home through there.
territory balloon.toml
train 101 length 1000 loco 81 at Alder main
order 101 to km 21.2 via km 21.1
grant TO1
order 101 to Damson after TO1 via Cedar main
grant TO2
fulfil TO1 code @TO1.security at km 21.2 stationary complete told
order 101 to Alder main via km 145 after TO2
grant TO3
report TO2 clear km 23 loco 81
report TO3 clear Birch code @TO3.Birch
expect TO2 in-force
train 202 length 300 loco 42 at Cedar main => refused OVERLAP
