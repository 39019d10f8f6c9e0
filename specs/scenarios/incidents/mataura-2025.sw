# TAIC RO-2025-101, Mataura, 2025
# A crew was to hear of a new speed restriction when it next called, and it did not call.
# Desk stops it: yes
# Only the mistake is from the report's summary. The place, trains, times and distances are invented.
territory orange-parkes
train 8831 length 640 loco 8147 at Borenore main
order 8831 to Molong main
grant TO1
# Without: late-restriction
# Outcome: Nothing reminds the NCO, and 8831 reaches the buckle at line speed.
restrict km 350 to km 351 speed 25 reason "heat buckle" => alarm RESTRICTION_NOT_ADVISED
board
advise TO1 TSR1
