# A 100 m work train has its rear 50 m from its limit. The 800 m that it propels reaches Cedar main.
territory valley.toml
train 701 length 900 loco 47 at Birch
shunt 701 at Birch
grant SH1
fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 100
toa PO-1 from km 22 to km 24 until 12:00
grant TOA1
work 701 from Birch to km 29 on Valley assist VEH1 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
release WTO1 rear 28.95 toward km 29 loco 47 complete not-returning => alarm OVERRUN
train 502 length 300 loco 52 at Damson main
order 502 to Cedar main => refused OVERLAP
