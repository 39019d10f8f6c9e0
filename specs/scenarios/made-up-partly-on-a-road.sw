# A limit kept the vehicles partly out of the loop. Making a train of them does not draw them in.
territory long-throats.toml
train 101 length 700 loco 81 at Alder main
special 101 from Alder main to km 19.7 via Birch loop reason "to set down"
grant SO1
divide 101 at km 19.7 length 100
fulfil SO1 code @SO1.security at Alder main stationary complete told finished leaving VEH1 at Birch loop length 100
train 303 length 600 loco 83 at Birch loop from VEH1
order 303 to Cedar main
grant TO1
cancel TO1 code @TO1.security at Birch loop stationary complete told
order 101 to Birch main => refused OVERLAP
