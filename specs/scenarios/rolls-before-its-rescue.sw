# SO1 is only compiled, so nothing has turned 101. A head at the km where its tail was has rolled back.
territory valley.toml
train 101 length 1600 loco 81 at Alder main
order 101 to Cedar main
grant TO1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
disabled 101 at Cedar main
train 901 length 20 loco 48 at Birch
special 901 from Birch to Cedar main assist 101 reason "failed"
position 101 at km 28.8 => alarm OVERRUN
