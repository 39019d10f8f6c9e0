# A train divides within its own length of its start, and the front portion rolls back 700 m.
territory valley.toml
train 501 length 900 loco 51 at Birch
special 501 from Birch to km 20.6 reason "trial run"
grant SO1
fulfil SO1 code @SO1.security at km 20.6 stationary complete told finished
order 501 to Cedar main
grant TO1
divide 501 at km 21.45 length 100
position 501 at km 20.75 => alarm OVERRUN
