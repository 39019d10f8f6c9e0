# A limit keeps a train partly off its road, and it proves to be longer. To give that road again frees nothing.
# Shows: keeps-cover
territory valley.toml
train 101 length 950 loco 81 at Birch
special 101 from Birch to km 30.3 via Cedar main reason "inspection"
grant SO1
fulfil SO1 code @SO1.security at Cedar main stationary complete told finished
amend 101 length 1080
order 101 to Damson main
grant TO1
cancel TO1 code @TO1.security at Cedar main stationary complete told
toa PO-1 from km 29 to km 29.29 until 12:00 => refused OVERLAP
