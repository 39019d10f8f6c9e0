# Two lines' kms run opposite ways, so a train at the junction's board is not known to be going on.
territory valley.toml
train 101 length 700 loco 81 at Hazel
order 101 to Damson main
grant TO1
divide 101 at Cedar board length 200
cancel TO1 code @TO1.security at Cedar board stationary complete told
order 101 to Birch => refused OVERLAP
