# Words that fit two places mean both, or are refused.
# Shows: keeps-cover
territory valley.toml
train 101 length 500 loco 81 at Birch
order 101 to Damson main
grant TO1

# The route passes two of Cedar's boards.
cancel TO1 code @TO1.security at Cedar board stationary complete told
toa PO-1 from km 30.5 to km 30.6 until 12:00 => refused OVERLAP
toa PO-1 from km 25 to km 26 until 12:00 => refused OVERLAP
establish 101 at km 30.7 loco 81 stationary complete
toa PO-1 from km 25 to km 26 until 12:00

# Both lines have these kms, so a read-back without its line could be of either.
toa PO-2 from km 44 on Ridge to km 45 on Ridge until 12:00
issue TOA2
readback TOA2 for PO-2 from km 44 to km 45 until 12:00 => refused READBACK_MISMATCH
readback TOA2 for PO-2 from km 44 on Ridge to km 45 until 12:00
toa PO-3 from km 46 on Valley to Elm-Flat until 12:00
issue TOA3
readback TOA3 for PO-3 from km 46 to Elm-Flat until 12:00

# A train that runs on past a junction could be on either line.
position 101 at km 42 => alarm OVERRUN
authorise TOA2 => refused OVERLAP
authorise TOA3 => refused OVERLAP
establish 101 at km 42 loco 81 stationary complete => refused AMBIGUOUS_LIMIT
