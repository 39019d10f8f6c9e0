# A block holds track. Anything but a Train Order may go over it, by naming it.
territory valley.toml
train 101 length 400 loco 81 at Birch
order 101 to Cedar main
block from km 24 to km 25 reason "washaway" => refused OVERLAP
cancel TO1 told
block from km 24 to km 25 reason "washaway"
order 101 to Cedar main => refused OVERLAP
special 101 from Birch to km 23 reason "to inspect" => refused OVERLAP
toa PO-1 from km 23 to km 26 until 12:00 => refused OVERLAP
toa PO-1 from km 23 to km 26 until 12:00 over BLK2 => refused UNKNOWN
toa PO-1 from km 23 to km 26 until 12:00 over BLK1
issue TOA1
block from km 25.5 to km 26 reason "not on its form" => refused OVERLAP
readback TOA1 for PO-1 from km 23 to km 26 until 12:00 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from km 23 to km 26 until 12:00 over BLK1
authorise TOA1

# A block may be laid over workers, or a standing train, and outlasts them.
block from km 20 to km 23.5 reason "flood water"
fulfil TOA1 code @TOA1.security clear speed normal
unblock BLK1
unblock BLK1 => refused WRONG_STATE
order 101 to Alder main => refused OVERLAP
special 101 from Birch to Alder main over BLK2 reason "to clear the flood"
grant SO1
fulfil SO1 code @SO1.security at Alder main stationary complete told finished
unblock BLK2
order 101 to Cedar main
