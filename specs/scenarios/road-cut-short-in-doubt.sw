# The record has all of Cedar main for it, but its limit lets it only 100 m in. Its tail is still in the throat.
territory valley.toml
train 101 length 500 loco 81 at Damson main
train 202 length 100 loco 82 at Elm-Flat main
order 101 to Birch
grant TO1
cancel TO1 code @TO1.security at Cedar board stationary complete told
order 101 to km 30.3 via Cedar main
grant TO2
cancel TO2 code @TO2.security at Cedar main stationary complete told
order 202 to Cedar loop => refused OVERLAP
