# Its head is 800 m short of its last report. It could be 900 m long, so its tail may be behind its reported rear.
territory valley.toml
train 101 length 900 loco 81 at Alder main
shunt 101 at Alder
grant SH1
fulfil SH1 code @SH1.security at Alder main stationary complete told finished left Alder loop
order 101 to Cedar main
grant TO1
report TO1 clear km 24 loco 81
position 101 at km 25
disabled 101 at km 24.2 => alarm OVERRUN
toa PO-1 from km 22 to km 24 until 12:00 worksite 23.4 23.9 behind 101 => refused OVERLAP
