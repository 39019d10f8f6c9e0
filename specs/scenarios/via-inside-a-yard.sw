# Read back with no line, the via could be in Alder yard, and lead the party round by Cedar.
territory ring-with-same-kms.toml
toa PO-1 from Alder to Birch loop via km 12.3 on Main until 12:00
assure TOA1 communication obstructions advised can protected arrangements
issue TOA1
readback TOA1 for PO-1 from Alder to Birch loop via km 12.3 until 12:00 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Alder to Birch loop via km 12.3 on Main until 12:00
