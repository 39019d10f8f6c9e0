# Nobody has said what the shunt left, so wagons may be out on the track that it overran.
territory valley.toml
train 101 length 500 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
position 101 at km 31 => alarm OVERRUN
cancel SH1 code @SH1.security stationary told => alarm OVERRUN
establish 101 at Cedar main loco 81 stationary complete => alarm OVERRUN
toa PO-1 from km 30.8 to km 31.5 until 12:00 => refused OVERLAP
