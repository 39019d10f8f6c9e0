# A crew uncouples 400 m beside another rake, and calls its shunt unstarted. The length says otherwise.
territory valley.toml
train 1 length 700 loco L1 at Cedar main
shunt 1 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar main length 600
shunt 1 at Cedar
grant SH2
cancel SH2 code @SH2.security at Cedar main stationary complete told unstarted left Cedar main length 200
# Both rakes are now VEH2, so taking only the first 100 m does not account for them.
special 1 from Cedar main to Damson loop assist VEH2 reason "propelling"
grant SO1
fulfil SO1 code @SO1.security at Damson loop stationary complete told finished recovered VEH2 length 300 => refused TOO_SHORT
