# A restriction added later stands as an alarm until the crew has been told.
territory valley.toml
train 101 length 400 loco 81 at Birch
order 101 to Damson main
restrict km 35 to km 36 speed 20 reason "buckled rail" => alarm RESTRICTION_NOT_ADVISED
restrict km 12 to km 13 speed 20 reason "not on its track"
issue TO1
readback TO1 for 101 from Birch to Damson main
authorise TO1 => refused RESTRICTION_NOT_ADVISED
advise TO1 TSR2 => refused WRONG_STATE
advise TO1 TSR3 => refused UNKNOWN
advise TO1 TSR1
authorise TO1
report TO1 clear Cedar code @TO1.Cedar
restrict km 24 to km 25 speed 20 reason "behind it"
restrict km 37 to km 38 speed 10 reason "ahead of it" => alarm RESTRICTION_NOT_ADVISED
advise TO1 TSR4

# One that is advised before the order is dictated is on its form, and may be read back.
train 202 length 300 loco 42 at Gum main
order 202 to Fir
restrict km 55 to km 56 speed 30 reason "heat" => alarm RESTRICTION_NOT_ADVISED
advise TO2 TSR5
issue TO2
readback TO2 for 202 from Gum main to Fir speed 40 => refused READBACK_MISMATCH
readback TO2 for 202 from Gum main to Fir speed 30
