# A divided train rolls back by less than it has dropped. Its km is neither of its ends, so it has pushed its portion.
# Shows: may-be-moved
territory valley.toml
train 101 length 1500 loco 81 at Alder main
order 101 to km 22.1
grant TO1
fulfil TO1 code @TO1.security at km 22.1 stationary complete told
divide 101 at km 22.1 length 100
special 101 from Birch to km 23 assist VEH1 reason "set back"
grant SO1
cancel SO1 code @SO1.security at km 21.2 stationary complete told unstarted
toa PO-1 from km 20 to km 20.4 until 12:00 => refused OVERLAP
