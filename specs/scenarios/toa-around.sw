# A TOA goes around a train that cannot move. That train then moves only on a joined order.
territory valley.toml
train 101 length 900 loco 81 at Alder main
order 101 to Cedar main
grant TO1
toa PO-1 from km 29 to km 29.5 until 12:00 around 101 => refused OVERLAP
fulfil TO1 code @TO1.security at Cedar main stationary complete told
toa PO-1 from km 29 to km 29.5 until 12:00 => refused OVERLAP
toa PO-1 from km 22 to km 23 until 12:00 around 101 => refused OUTSIDE_LIMITS
toa PO-1 from km 29 to km 29.5 until 12:00 around 101
grant TOA1

# Only its tail is in the TOA, and this route leads away. It still may not move unannounced.
order 101 to Damson main => refused OVERLAP
special 101 from Cedar main to Damson main reason "to clear the throat" => refused OVERLAP
special 101 from Cedar main to Damson main with TOA1 code @TOA1.supplementary reason "to clear the throat" => refused PILOT_REQUIRED
special 101 from Cedar main to Damson main with TOA1 code @TOA1.supplementary pilot PO-1 reason "to clear the throat"
grant SO1
depart SO1
fulfil SO1 code @SO1.security at Damson main stationary complete told finished
order 101 to Gum main
