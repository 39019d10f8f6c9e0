# A rescuer rolls before it starts, and pushes the failed train. That it never started does not put the other back.
# Shows: overrun-in-tow
territory valley.toml
train 101 length 600 loco 81 at Birch
order 101 to km 29.2
grant TO1
disabled 101 at km 29.2
cancel TO1 code @TO1.security at km 29.1 stationary complete told
train 901 length 500 loco 48 at Alder main
special 901 from Alder main to km 28.6 assist 101 reason "rescue"
grant SO1
fulfil SO1 code @SO1.security at km 28.5 stationary complete told finished unmoved 101
special 901 from km 27 to km 28.6 assist 101 reason "draw back"
grant SO2
position 901 at km 29.25 => alarm OVERRUN
cancel SO2 code @SO2.security at km 28.75 stationary complete told unstarted
establish 901 at km 28.75 loco 48 stationary complete
toa PO-1 from km 29.7 to km 29.8 until 12:00 => refused OVERLAP
