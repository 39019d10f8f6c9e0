# A limit kept the train partly out of its road. A first amendment must not hide that from a second.
territory valley.toml
train 101 length 150 loco 81 at Birch
order 101 to km 29.7 via Cedar main
grant TO1
cancel TO1 code @TO1.security at Cedar main stationary complete told
amend 101 length 380
amend 101 length 600
toa PO-1 from km 28 to km 29.3 until 12:00 => refused OVERLAP
