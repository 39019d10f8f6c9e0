# A Special Order is two-way, so afterwards its train could lie on either side of its head.
# Shows: keeps-cover
territory valley.toml
train 101 length 700 loco 81 at Birch
special 101 from Birch to Cedar main => refused REASON_MISSING
special 101 from km 22 to Cedar main reason "track inspection" => refused OUTSIDE_LIMITS
special 101 from Birch to Cedar main assist 101 reason "track inspection" => refused NOT_DISABLED
special 101 from Birch to Cedar main reason "track inspection" instructions "Stop at each culvert."
issue SO1 => refused ASSURANCE_MISSING
assure SO1 communication obstructions
assure SO1 advised can
grant SO1

# It ends only on each of the conditions in CNSY 508.
cancel SO1 code @SO1.security at km 28.7 complete told unfinished => refused NOT_STATIONARY
cancel SO1 code @SO1.security at km 28.7 stationary complete unfinished => refused NOT_TOLD
cancel SO1 code @SO1.security at km 28.7 stationary complete told => refused MOVEMENT_COMPLETE
fulfil SO1 code @SO1.security stationary complete told finished => refused PLACE_MISSING
fulfil SO1 code @SO1.security at km 28.7 complete told finished => refused NOT_STATIONARY
fulfil SO1 code @SO1.security at km 28.7 stationary complete finished => refused NOT_TOLD
fulfil SO1 code @SO1.security at km 28.7 stationary complete told => refused NOT_FINISHED
fulfil SO1 code @SO1.security at km 28.7 stationary complete told finished
toa PO-1 from km 29.3 to km 29.4 until 12:00 => refused OVERLAP
train 202 length 300 loco 42 at Cedar main
train 103 length 300 loco 83 at Birch
