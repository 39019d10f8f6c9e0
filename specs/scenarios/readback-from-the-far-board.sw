# The order runs right through Birch from its far board, so it could as well go on to the same km on the other line.
territory doubling-back.toml
train 101 length 500 loco 81 at Birch main
special 101 from Birch board to km 20.5 on Valley reason "inspection"
assure SO1 communication obstructions advised can
issue SO1
readback SO1 for 101 from Birch board to km 20.5 => refused READBACK_MISMATCH
readback SO1 for 101 from Birch board to km 20.5 on Valley
