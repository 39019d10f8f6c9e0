# A train that was not placed exactly is still known to have passed through its work.
# Shows: stays-in-work
territory valley.toml
train 701 length 20 loco 47 at Elm-Flat main
shunt 701 at Elm-Flat
grant SH1
fulfil SH1 code @SH1.security at Elm-Flat main stationary complete told finished left Elm-Flat main
special 701 from Elm-Flat main to km 49.3 on Valley assist VEH1 reason "to draw forward"
grant SO1
fulfil SO1 code @SO1.security at Elm-Flat main stationary complete told finished
toa PO-1 from km 42 on Valley to km 43 on Valley until 12:00
grant TOA1
special 701 from Elm-Flat main to Cedar main assist VEH1 with TOA1 code @TOA1.supplementary pilot PO-1 reason "to go home"
grant SO2
position 701 at km 35 => alarm OVERRUN
