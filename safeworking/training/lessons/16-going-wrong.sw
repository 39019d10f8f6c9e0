# A late restriction, an overrun and a lost code
territory orange-parkes

train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong loop
grant TO1

# A restriction on track that an order already holds stands as an alarm until you have told the crew.
restrict km 350 to km 351 speed 20 reason "broken rail joint" => alarm RESTRICTION_NOT_ADVISED
advise TO1 TSR1

# Never correct a report to fit the record. Enter it, and the desk closes the track and tells you whom to stop.
position 8831 at km 362 => alarm OVERRUN

# In the confusion the form is lost. New codes take a second officer, and stand out in the record.
override TO1 second NCO-2 reason "form lost from the cab" => alarm OVERRIDE

# The order ends with no place given, which frees nothing. Then establish where the train really is.
cancel TO1 code @TO1.security stationary told
establish 8831 at km 362 loco 8147 stationary complete
