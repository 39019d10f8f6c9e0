# Two trains cross. Each gets the section ahead only when the other has stopped in clear.
territory valley.toml
train 101 length 700 loco 81 at Alder main
train 202 length 500 loco 42 at Damson main
order 101 to Cedar loop
order 202 to Cedar loop => refused OVERLAP
order 202 to Birch => refused OVERLAP
order 202 to Cedar main
grant TO1
grant TO2
fulfil TO2 code @TO2.security at Cedar main stationary complete told
order 202 to Alder loop => refused OVERLAP
fulfil TO1 code @TO1.security at Cedar loop stationary complete told
order 202 to Alder loop
order 101 to "Elm Flat" main
grant TO3
grant TO4
