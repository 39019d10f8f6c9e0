# Where two routes fit, the NCO chooses.
territory two-ways.toml
train 101 length 400 loco 81 at Alder main
order 101 to Elm main => refused AMBIGUOUS_ROUTE
toa PO-1 from Birch to Damson until 12:00 => refused AMBIGUOUS_ROUTE
toa PO-1 from Birch to Damson via Cedar until 12:00
order 101 to Elm main via Cedar => refused OVERLAP
order 101 to Elm main via Damson loop via Fir
issue TO1
readback TO1 for 101 from Alder main to Elm main via Fir via Damson loop
authorise TO1
report TO1 clear Fir code @TO1.Fir
