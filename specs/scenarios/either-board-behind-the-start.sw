# One board is just behind the train's start, and the other is beyond the loop. It could be anywhere between.
territory valley.toml
train 501 length 120 loco 51 at Cedar loop
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at km 29.4 stationary complete told finished left none
train 502 length 700 loco 52 at Cedar main
order 501 to Damson main via Cedar loop
grant TO1
cancel TO1 code @TO1.security at Cedar board stationary complete told
order 501 to Birch => refused AMBIGUOUS_LIMIT
