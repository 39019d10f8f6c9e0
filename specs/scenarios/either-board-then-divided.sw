# A train divides at a board, which could be either. That cannot rule out the one behind its start when it ends there.
# Shows: keeps-cover
territory valley.toml
train 101 length 301 loco 81 at Cedar main
special 101 from Birch to Cedar main reason "inspection"
grant SO1
fulfil SO1 code @SO1.security at km 29.601 stationary complete told finished
order 101 to km 31
grant TO1
divide 101 at Cedar board length 216
cancel TO1 code @TO1.security at Cedar board stationary complete told
toa PO-1 from km 29.35 to km 29.5 until 12:00 around VEH1 => refused OVERLAP
