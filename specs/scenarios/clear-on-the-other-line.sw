# A train stands just outside a junction, and is given an order by the other line. It is clear of the yard where it is.
# Shows: clear-frees
territory valley.toml
train 101 length 700 loco 81 at Elm-Flat main
special 101 from Elm-Flat main to Damson main reason "inspection"
grant SO1
fulfil SO1 code @SO1.security at Damson board stationary complete told finished
order 101 to Fir
grant TO1
report TO1 clear Damson code @TO1.Damson
toa PO-1 from km 41 to km 42 on Valley until 12:00 => refused OVERLAP
