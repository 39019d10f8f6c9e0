# A rescuer couples to a train of unknown length, and ends on a road that its limit cuts short.
# The pair's length does not then put it in clear.
# Shows: unknown-length
territory valley.toml
train 101 length 1400 loco 81 at Alder main
shunt 101 at Alder
grant SH1
fulfil SH1 code @SH1.security at Alder loop stationary complete told finished left Alder main
disabled 101 at Alder loop
train 202 length 100 loco 42 at Birch
order 202 to Alder board
grant TO1
fulfil TO1 code @TO1.security at Alder board stationary complete told
special 202 from km 11 to km 10.4 via Alder loop assist 101 assist VEH1 reason "rescue"
grant SO1
fulfil SO1 code @SO1.security at Alder loop stationary complete told finished recovered 101 unmoved VEH1
amend 202 length 550
toa PO-1 from km 10.85 to km 11 until 12:00 => refused OVERLAP
