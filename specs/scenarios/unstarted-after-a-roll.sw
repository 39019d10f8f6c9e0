# A failed train rolls along its rescuer's route. That could be a tow, until the rescuer says that it never started.
territory valley.toml
train 501 length 1100 loco 51 at Alder main
train 900 length 20 loco 90 at Cedar main
order 501 to km 22.5
grant TO1
fulfil TO1 code @TO1.security at km 22.5 stationary complete told
divide 501 at km 22.5 length 100
disabled 501 at km 22.5
special 900 from Cedar main to km 19 assist 501 assist VEH1 reason "brake failure"
grant SO1
position 501 at km 20.7
cancel SO1 code @SO1.security at Cedar main stationary complete told unstarted => alarm OVERRUN
establish 501 at km 20.7 loco 51 stationary complete
train 503 length 300 loco 53 at Alder main
order 503 to Birch => refused OVERLAP
