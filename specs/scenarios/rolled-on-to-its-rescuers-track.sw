# A failed train rolls on to track that its rescuer holds. That stays closed when the rescuer's order ends.
territory valley.toml
train 1 length 400 loco L1 at Cedar main      # truly km 29.950 to 30.350
train 2 length 40 loco L2 at Birch main       # truly km 20.000 to 20.040, and never moves
train 3 length 300 loco L3 at Cedar loop      # truly km 30.000 to 30.300
disabled 1 at Cedar main
special 2 from Birch main to km 30.7 on Valley assist 1 reason "brake failure"
grant SO1
position 1 at km 30.9 on Valley => alarm OVERRUN
cancel SO1 code @SO1.security at Birch main stationary complete told unstarted
order 3 to km 30.65 on Valley => refused OVERLAP
