# An order may be safe, and still leave two long trains with no loop at which to cross.
territory valley.toml
train 101 length 950 loco 81 at Alder main
train 202 length 950 loco 42 at Elm-Flat main
order 202 to Damson main
grant TO1
order 101 to Birch => warning
