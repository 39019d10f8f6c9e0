# A TOA holds exact metres on every road, and ends only on its holder's evidence.
# Shows: held-from-compilation, restrictions-printed
territory valley.toml
train 101 length 400 loco 81 at Alder main
toa PO-1 from km 24 to km 24 until 10:00 => refused NO_ROUTE
toa PO-1 from km 24 to km 26 until 10:00 worksite 25 27 => refused OUTSIDE_LIMITS
toa PO-1 from km 24 to km 26 until 10:00 worksite 25 25.5 work "welding"
toa PO-2 from km 25.999 to km 28 until 10:00 => refused OVERLAP
toa PO-2 from km 26 to km 30 until 11:00
train 202 length 100 loco 42 at Cedar loop => refused OVERLAP
order 101 to km 22 => refused OVERLAP
cancel TOA2 => refused NOT_TOLD
cancel TOA2 told
grant TOA1
report TOA1 clear km 25 loco 81 => refused WRONG_STATE

# Time proves nothing, so an overdue TOA keeps its track.
time 10:00
time 10:01 => alarm OVERDUE
time 11:00
order 101 to Cedar main => refused OVERLAP
fulfil TOA1 code @TOA1.supplementary clear speed 30 => refused WRONG_CODE
fulfil TOA1 code @TOA1.security speed 30 => refused NOT_CLEAR
fulfil TOA1 code @TOA1.security clear => refused FITNESS_MISSING
cancel TOA1 code @TOA1.security clear speed 30 => refused NOT_TOLD
fulfil TOA1 code @TOA1.security clear speed 30
order 101 to Cedar main
issue TO1
readback TO1 for 101 from Alder main to Cedar main speed 30
