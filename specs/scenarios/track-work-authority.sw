# A TOA or a Train Order shares a TWA only with its Protection Officer's agreement.
territory valley.toml
train 101 length 400 loco 81 at Birch
twa PO-1 from km 23 to km 27 until 14:00 worksite 25 25.2
grant TWA1
order 101 to Cedar main => refused OVERLAP
order 101 to Cedar main with TWA1 => refused WRONG_CODE
order 101 to Damson main with TWA1 code @TWA1.supplementary
issue TO1 => refused ASSURANCE_MISSING
grant TO1
fulfil TWA1 code @TWA1.security clear speed normal => refused JOINT_ACTIVE
report TO1 clear Cedar code @TO1.Cedar

# A track vehicle coming the wrong way needs track signals 500 to 1,000 m out, on its side.
toa PO-2 from Birch to Cedar until 10:00 worksite 29 wrong-direction => refused OVERLAP
toa PO-2 from Birch to Cedar until 10:00 worksite 29 with TWA1 code @TWA1.supplementary wrong-direction
grant TOA1 => refused SIGNALS_MISSING
protect TWA1 at 24.5 at 26.201 signals 3 flag
grant TOA1 => refused SIGNALS_MISSING
protect TWA1 at 24.5 absolute 26 signals 3 flag
grant TOA1 => refused SIGNALS_MISSING
protect TWA1 at 23.5 at 26.2 signals 3 flag
grant TOA1
protect TWA1 at 23.5 at 27 signals 3 flag => refused SIGNALS_MISSING
twa PO-3 from km 21 to km 22 until 14:00 => refused OVERLAP
fulfil TOA1 code @TOA1.security clear speed normal
fulfil TWA1 code @TWA1.security clear speed normal

# A next order needs the code only of a TWA on its own route.
train 202 length 300 loco 42 at Gum main
twa PO-3 from km 55 to km 56 until 14:00
grant TWA2
order 202 to km 52 with TWA2 code @TWA2.supplementary
grant TO2
fulfil TO2 code @TO2.security at km 52 stationary complete told
order 202 to Fir with TWA2 code @TWA2.supplementary
grant TO3
order 202 to km 44 on Ridge after TO3
