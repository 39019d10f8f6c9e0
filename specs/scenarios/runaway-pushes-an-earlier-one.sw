# The second runaway crosses track that is closed for the first, and may push it out of Cedar.
territory wide-yards.toml
train 101 length 600 loco 81 at Fir main
order 101 to km 145
grant TO1
fulfil TO1 code @TO1.security at km 145 stationary complete told
train 202 length 300 loco 82 at Elm main
order 202 to km 45
grant TO2
fulfil TO2 code @TO2.security at km 45 stationary complete told
rolled 101 at km 35 => alarm OVERRUN
rolled 202 at km 29.35 => alarm OVERRUN
train 303 length 100 loco 83 at Birch main
order 303 to Cedar board => refused OVERLAP
