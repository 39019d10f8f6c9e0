# The place that is given as an order is withdrawn is where a longer train is then measured from.
territory valley.toml
train 501 length 500 loco 51 at Alder main
order 501 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
order 501 to Cedar main
cancel TO2 at km 21.1 stationary complete told
amend 501 length 900
train 502 length 300 loco 52 at Alder main
order 502 to Birch => refused OVERLAP
