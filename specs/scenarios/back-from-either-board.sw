# 101 came by the loop, and may be at either board. From the far one, the way back would be by the main, into 202.
territory valley.toml
train 202 length 500 loco 82 at Damson main
train 101 length 20 loco 81 at Cedar main
order 101 to Elm-Flat main via Damson loop
grant TO1
cancel TO1 code @TO1.security at Damson board stationary complete told
order 101 to Cedar main => refused AMBIGUOUS_LIMIT
special 101 from Damson board to Cedar main reason "return" => refused AMBIGUOUS_LIMIT
establish 101 at km 40.6 on Valley loco 81 stationary complete
order 101 to Cedar main => refused OVERLAP
order 101 to Cedar main via Damson loop
