# The train could be at either board of Alder. From the wrong one, a full lap could be taken either way round.
territory twin-lines.toml
train 101 length 20 loco 81 at Birch main
order 101 to Alder board via km 12 on Main
grant TO1
fulfil TO1 code @TO1.security at Alder board stationary complete told
order 101 to km 10.6 on Main
grant TO2
cancel TO2 code @TO2.security at Alder board stationary complete told
order 101 to km 9.4 on Main via Alder loop => refused AMBIGUOUS_LIMIT
