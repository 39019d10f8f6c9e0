# A second TOA needs the first holder's supplementary code. There is never a third.
territory valley.toml
toa PO-1 from km 22 to km 25 until 12:00
toa PO-2 from km 24 to km 27 until 12:00 with TOA1 code @TOA1.supplementary => refused NO_TOA
grant TOA1
toa PO-2 from km 24 to km 27 until 12:00 => refused OVERLAP
toa PO-2 from km 24 to km 27 until 12:00 with TOA1 => refused WRONG_CODE
toa PO-2 from km 24 to km 27 until 12:00 with TOA1 code @TOA1.security => refused WRONG_CODE
toa PO-2 from km 24 to km 27 until 12:00 with TOA1 code @TOA1.supplementary
issue TOA2 => refused ASSURANCE_MISSING
assure TOA2 arrangements
issue TOA2
readback TOA2 for PO-2 from km 24 to km 27 until 12:00 => refused READBACK_MISMATCH
grant TOA2
toa PO-3 from km 24.999 to km 28 until 12:00 with TOA1 code @TOA1.supplementary with TOA2 code @TOA2.supplementary => refused TOO_MANY_TOAS
toa PO-3 from km 25 to km 28 until 12:00 with TOA2 code @TOA2.supplementary

# Each ends separately.
fulfil TOA1 code @TOA1.security clear speed normal
expect TOA2 in-force
toa PO-4 from km 22 to km 24.001 until 12:00 => refused OVERLAP
toa PO-4 from km 22 to km 24 until 12:00
