# TO1 ends 100 m into Cedar main. The crew may have stopped there, and called it that road.
territory valley.toml
train 101 length 700 loco 81 at Birch
order 101 to km 29.7 via Cedar main
grant TO1
order 101 to Damson main after TO1
grant TO2
cancel TO2 code @TO2.security at Cedar main stationary complete told
train 202 length 300 loco 82 at Birch
order 202 to Cedar loop => refused OVERLAP
