# The train runs back on to the vehicles that it left, and may push them right through Birch.
territory wide-yards.toml
train 101 length 900 loco 81 at Birch main
order 101 to Cedar main
grant TO1
divide 101 at km 23 length 300
cancel TO1 code @TO1.security at km 27 stationary complete told
rolled 101 at km 19.35 => alarm OVERRUN
establish 101 at km 19.35 loco 81 stationary complete
train 202 length 100 loco 82 at Alder main
order 202 to Birch board => refused OVERLAP
