# A train rolls past its limit before it has led anywhere, and is found by its other end. The track stays closed.
# Shows: establishing
territory valley.toml
train 101 length 20 loco 81 at Cedar loop
order 101 to km 29.3
grant TO1
position 101 at km 29.292 => alarm OVERRUN
establish 101 at km 29.312 loco 81 stationary complete => refused TRAIN_HAS_ORDER
toa PO-1 from km 29.2 to km 29.3 until 12:00 => refused OVERLAP
