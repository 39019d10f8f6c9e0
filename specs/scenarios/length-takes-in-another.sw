# The length that a crew gives may take in a train that it does not say is coupled on.
# Shows: unknown-length
territory valley.toml
train 101 length 900 loco 81 at Alder main
train 204 length 300 loco 44 at Damson loop
order 101 to Damson main
grant TO1
fulfil TO1 code @TO1.security at Damson main stationary complete told
shunt 101 at Damson couple 204
grant SH1

# It leaves 800 m on the 600 m main, and its last 100 m couples to 204.
fulfil SH1 code @SH1.security at Damson loop stationary complete told finished left Damson main length 400
establish 204 at Damson loop loco 44 stationary complete
establish 101 at Damson loop loco 81 stationary complete
toa PO-1 from km 39.5 to km 39.6 until 12:00 => refused OVERLAP
