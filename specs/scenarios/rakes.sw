# Two rakes that fill one road overhang it, though either alone would fit.
# Shows: unknown-length
territory valley.toml
train 101 length 1100 loco 81 at Alder main
order 101 to Cedar main
grant TO1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
divide 101 at Cedar main length 600
divide 101 at Cedar main length 100
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left Cedar main
amend VEH1 length 500
amend VEH2 length 500
amend 101 length 100
toa PO-1 from km 29.4 to km 29.5 until 12:00 => refused OVERLAP

# Each place has its own number, so whoever takes one rake frees only that.
train 202 length 500 loco 42 at Gum main
shunt 202 at Gum
grant SH2
fulfil SH2 code @SH2.security at km 59.5 stationary complete told finished left km 60.4 length 20
shunt 202 at Gum
grant SH3
fulfil SH3 code @SH3.security at km 59.5 stationary complete told finished left Gum main Gum loop length 20
train 303 length 260 loco 33 at Gum main from VEH3
remove 303 complete
train 404 length 100 loco 44 at Gum loop => refused OVERLAP
