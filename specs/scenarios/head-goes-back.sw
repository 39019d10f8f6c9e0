# Its length is not known, but its head was at km 21.500. At km 20.800 it has rolled, however short it is.
territory valley.toml
train 101 length 900 loco 81 at Alder main
shunt 101 at Alder
grant SH1
fulfil SH1 code @SH1.security at Alder main stationary complete told finished left Alder loop
order 101 to km 21.5
grant TO1
fulfil TO1 code @TO1.security at km 21.5 stationary complete told
disabled 101 at km 20.8 => alarm OVERRUN
train 202 length 300 loco 82 at Alder main
order 202 to Birch main => refused OVERLAP
