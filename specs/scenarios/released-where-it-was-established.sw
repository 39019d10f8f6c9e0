# It was established on its way, past the worksite. A rear there is no lap away, so its pilot may go.
territory valley.toml
train 701 length 300 loco 47 at Birch
toa PO-1 from Birch to Cedar until 12:00 worksite 23 24
grant TOA1
special 701 from Birch to Elm-Flat main with TOA1 code @TOA1.supplementary pilot PO-1 reason "ballast"
grant SO1
depart SO1
position 701 at km 15 => alarm OVERRUN
establish 701 at km 35 on Valley loco 47 stationary complete
release SO1 rear 35 on Valley toward Elm-Flat main loco 47 complete not-returning
