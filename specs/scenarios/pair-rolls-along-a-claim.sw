# A train has moved along its own section. The wagons that stood against it, in the yard, may have gone too.
territory valley.toml
train 501 length 700 loco 51 at Birch
special 501 from Birch to km 26 reason "trial run"
grant SO1
divide 501 at km 20.9 length 400
fulfil SO1 code @SO1.security at km 20.9 stationary complete told finished leaving VEH1 at Birch
position 501 at km 23 => alarm OVERRUN
establish 501 at km 23 loco 51 stationary complete
order 501 to Cedar main => refused OVERLAP
