# A shunt that has overrun is cancelled with no place. The wagons that it gives may reach past the board.
territory valley.toml
train 501 length 700 loco 51 at Cedar main
train 502 length 300 loco 52 at Damson main
shunt 501 at Cedar
grant SH1
position 501 at km 30.9 => alarm OVERRUN
cancel SH1 code @SH1.security stationary told left km 30.5 length 300 => alarm OVERRUN
establish 501 at Cedar main loco 51 stationary complete
order 502 to Cedar board => refused OVERLAP
