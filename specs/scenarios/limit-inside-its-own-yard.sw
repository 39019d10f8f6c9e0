# Read back with no line, the far limit could be inside Alder yard, and lead the party right round the ring.
territory ring-with-same-kms.toml
toa PO-1 from Alder to km 12.3 on Main via km 11 until 12:00
assure TOA1 communication obstructions advised can protected arrangements
issue TOA1
readback TOA1 for PO-1 from Alder to km 12.3 via km 11 until 12:00 => refused READBACK_MISMATCH
readback TOA1 for PO-1 from Alder to km 12.3 on Main via km 11 until 12:00
