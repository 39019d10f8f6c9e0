# Wagons of unknown length are as long as they could be, until somebody says.
# Shows: unknown-length
territory valley.toml
train 101 length 900 loco 81 at Alder main
train 202 length 300 loco 42 at Elm-Flat main
order 101 to Damson main
grant TO1
fulfil TO1 code @TO1.security at Damson main stationary complete told
shunt 101 at Damson
grant SH1
fulfil SH1 code @SH1.security at Damson main stationary complete told finished left Damson loop

# The crew that left them may draw past, with a warning on its form. Nobody else may.
order 101 to Gum main
grant TO2
fulfil TO2 code @TO2.security at Gum main stationary complete told
order 202 to Damson main => refused OVERLAP
amend VEH1 length 600
order 202 to Damson main

# The train is unmeasured too, and so holds the throat behind a road that it may well fit.
toa PO-1 from km 59.4 to km 59.5 until 12:00 => refused OVERLAP
amend 101 length 300
toa PO-1 from km 59.4 to km 59.5 until 12:00
