# A shunt has added to a rake, which runs away and breaks. The report is taken, though it is longer than was recorded.
# Shows: overrun
territory valley.toml
train 101 length 700 loco 81 at Cedar main
train 202 length 300 loco 42 at Damson main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 600
shunt 101 at Cedar
grant SH2
parted VEH1 at km 35 length 300 => alarm OVERRUN
order 202 to km 31 => refused OVERLAP

# A length that cannot be right does not hide a place that is off the record.
parted VEH1 at km 25 length 900 => alarm OVERRUN
toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
