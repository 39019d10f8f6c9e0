# The failed train has rolled less than its own length, and its rescuer never started.
territory valley.toml
train 101 length 600 loco 81 at Alder main
order 101 to km 21.2
grant TO1
fulfil TO1 code @TO1.security at km 21.2 stationary complete told
disabled 101 at km 21.2
train 901 length 100 loco 48 at Cedar main
special 901 from Cedar main to km 21.2 assist 101 reason "rescue"
grant SO1
cancel SO1 code @SO1.security at Cedar main stationary complete told unstarted leaving 101 at km 20.9 => alarm OVERRUN
