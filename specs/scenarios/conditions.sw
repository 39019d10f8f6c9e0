# A Condition Affecting the Network reaches crews as a speed restriction does. Both can be lifted.
# Shows: restrictions-printed
territory valley.toml
train 101 length 400 loco 81 at Birch
condition km 24 to km 25 reason "stock on the line"
restrict km 26 to km 27 speed 40 reason "heat"
order 101 to Cedar main
issue TO1
readback TO1 for 101 from Birch to Cedar main speed 40 => refused READBACK_MISMATCH
readback TO1 for 101 from Birch to Cedar main speed 40 condition CAN1
condition km 22 to km 23 reason "grass fire" => alarm RESTRICTION_NOT_ADVISED
authorise TO1 => refused RESTRICTION_NOT_ADVISED
lift CAN2
authorise TO1
lift CAN2 => refused WRONG_STATE
lift TSR2 => refused UNKNOWN
lift CAN1
lift TSR1
fulfil TO1 code @TO1.security at Cedar main stationary complete told
order 101 to Birch
issue TO2
readback TO2 for 101 from Cedar main to Birch
