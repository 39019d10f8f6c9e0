# The read-back is compared field by field. A missing field is as wrong as a misheard one.
# Shows: restrictions-printed
territory valley.toml
restrict km 15 to km 16 speed 40 reason "wet formation"
restrict km 24 to km 25 speed 40 reason "new ballast"
restrict km 45 to km 46 on Valley speed 20 reason "beyond the order"
train 101 length 400 loco 81 at Alder main
order 101 to Damson main via Cedar loop
issue TO1
readback TO1 for 102 from Alder main to Damson main via Cedar loop speed 40 speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder loop to Damson main via Cedar loop speed 40 speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Damson via Cedar loop speed 40 speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Damson main speed 40 speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Damson main via Cedar loop speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Damson main via Cedar loop speed 40 speed 40 speed 20 => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Damson main via Cedar loop speed 40 speed 40 until 12:00 => refused READBACK_MISMATCH
readback TO1 => refused READBACK_MISMATCH
expect TO1 issued
readback TO1 speed 40 to damson MAIN via Cedar loop from Alder main for 101 speed 40

toa PO-1 from Fir to Gum until 11:30 worksite 52 53
issue TOA1
readback TOA1 for PO-1 from Fir to Gum until 11:00 worksite 52 53 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Fir to Gum until 11:30 worksite 52 54 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Fir main to Gum until 11:30 worksite 52 53 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Fir to Gum until 11:30 worksite 52 on Valley 53 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Fir board to Gum until 11:30 worksite 52.000 53
