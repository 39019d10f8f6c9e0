# Two desks share a line. Neither grants anything in the other's area unasked.
territory two-desks.toml
train 101 length 400 loco 81 at Alder main

# Within its own area, a desk needs nobody's word.
desk East order 101 to Birch
desk West agree TO1 => refused WRONG_STATE
desk West issue TO1 => refused NOT_AGREED
desk East grant TO1
fulfil TO1 code @TO1.security at Birch stationary complete told

# The Birch-Cedar section lies in both areas, so even an order to Cedar's board needs West.
desk East order 101 to Cedar board
desk East issue TO2 => refused NOT_AGREED
desk East agree TO2
desk East issue TO2 => refused NOT_AGREED

# The track is held meanwhile. West declines by cancelling.
desk West toa PO-1 from km 24 to km 26 until 12:00 => refused OVERLAP
desk West cancel TO2 told

# An agreement is for one authority, and is not carried to the next.
desk East order 101 to Cedar loop
desk East issue TO3 => refused NOT_AGREED
desk West agree TO3
desk East grant TO3
fulfil TO3 code @TO3.security at Cedar loop stationary complete told

desk West toa PO-1 from km 24 to km 26 until 12:00
desk West issue TOA1 => refused NOT_AGREED
desk East agree TOA1
desk West grant TOA1

# Work in West alone does not outdate the summary that East's relief has been given. Work on the border does.
desk East handover desk to NCO-2
desk West toa PO-2 from km 40 to km 42 until 12:00
desk West accept desk as NCO-2 => refused WRONG_STATE
desk East accept desk as NCO-2
desk East handover desk to NCO-3
desk West fulfil TOA1 code @TOA1.security clear speed normal
desk East accept desk as NCO-3 => refused SUMMARY_OUTDATED
