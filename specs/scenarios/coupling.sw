# Trains are coupled on a Shunt Order, and their particulars change only between orders.
territory valley.toml
train 101 length 500 loco 81 at Cedar main
train 103 length 250 loco 83 at Cedar loop
shunt 101 at Cedar => refused OVERLAP
shunt 101 at Cedar couple 103
order 103 to Birch => refused OVERLAP
amend 103 number 105 => refused OVERLAP
amend 101 loco 82 => refused TRAIN_HAS_ORDER
grant SH1
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left none coupled 103
position 103 at Cedar loop => refused WRONG_STATE
train 202 length 300 loco 42 at Cedar main
amend 101 number 202 => refused DUPLICATE
amend 101 number 105 loco 85
order 101 to Birch => refused WRONG_STATE

# A train found to be longer is already on the extra track.
amend 105 length 801
order 202 to Birch => refused OVERLAP
toa PO-1 from km 28 to km 29 until 12:00
amend 105 length 1101 => alarm OVERRUN

# A failed train is left to a Special Order.
train 204 length 100 loco 44 at Damson main
train 206 length 100 loco 46 at Damson loop
disabled 204 at Damson main
shunt 206 at Damson couple 204 => refused RESERVED
shunt 204 at Damson couple 206 => refused RESERVED
