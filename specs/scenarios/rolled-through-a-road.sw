# The rake had 50 m in Cedar main. If it now fills that road it has rolled, and may be out at the far end.
territory valley.toml
train 101 length 1000 loco 81 at Alder main
shunt 101 at Alder
grant SH1
fulfil SH1 code @SH1.security at Alder loop stationary complete told finished left Alder main length 100
special 101 from Alder loop to km 29.65 via Cedar main assist VEH1 reason "ballast"
grant SO1
fulfil SO1 code @SO1.security at km 25 stationary complete told finished leaving VEH1 at km 29.65
position VEH1 at Cedar main => alarm OVERRUN
train 202 length 300 loco 82 at Elm-Flat main
order 202 to km 30.45 => refused OVERLAP
