# The route is by the main, and the failed train is on the loop. The crew is sent to assist it, and does.
territory valley.toml
train 101 length 700 loco 81 at Alder main
order 101 to Cedar loop
grant TO1
report TO1 clear Birch code @TO1.Birch
disabled 101 at km 30.35
cancel TO1 code @TO1.security at km 30.35 stationary complete told
train 901 length 20 loco 48 at Damson main
special 901 from Damson main to km 29 assist 101 reason "traction failure"
grant SO1
fulfil SO1 code @SO1.security at Damson main stationary complete told finished recovered 101
train 303 length 300 loco 83 at Elm-Flat main
order 303 to km 35 via Damson loop => refused OVERLAP
