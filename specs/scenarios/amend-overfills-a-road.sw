# Two bodies are on one road, and one proves longer than it was thought. Either may be in a throat.
territory valley.toml
train 501 length 750 loco 51 at Cedar loop
shunt 501 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar loop stationary complete told finished left Cedar loop length 400
amend VEH1 length 400
amend VEH1 length 600 => alarm OVERRUN
train 503 length 300 loco 53 at Birch
order 503 to Damson main => refused OVERLAP
