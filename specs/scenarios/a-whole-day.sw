# An invented day on the Central West: 13 trains, 6 work parties, a failure, and four handovers.
territory central-west

# 06:00. The night's last trains, and the first work of the day.
handover desk to NCO-1
accept desk as NCO-1
restrict km 490 to km 492 on Broken-Hill speed 40 reason "wet formation"
train 8831 length 1100 loco 8147 at Orange-East-Fork main
train 8832 length 900 loco 4852 at Parkes main
train 4SP1 length 1750 loco NR12 at Goobang-Junction main
train 5PS2 length 1800 loco NR44 at Broken-Hill main
order 8831 to Molong loop
grant TO1
order 8832 to Molong main
grant TO2
order 4SP1 to Ivanhoe loop
grant TO3
order 5PS2 to Ivanhoe main
grant TO4
lpa PO-1 from Hermidale to Cobar until 17:00 worksite 700 705 on Cobar work "bridge renewal"
grant LPA1
train 7701 length 350 loco 4701 at Hermidale loop
work 7701 from Hermidale loop to km 706 on Cobar with LPA1 code @LPA1.supplementary pilot PO-1
grant WTO1

# 07:30. A cross at Molong, with workers going on behind the Down train.
time 07:30
report TO1 clear Borenore code @TO1.Borenore
report TO1 clear km 347 loco 8147
toa PO-2 from Orange-East-Fork to Borenore until 08:15 worksite 330 331 work "fencing"
grant TOA1
report TO2 clear Manildra code @TO2.Manildra
fulfil TO1 code @TO1.security at Molong loop stationary complete told
order 8831 to Pinecliffe main => refused OVERLAP
fulfil TO2 code @TO2.security at Molong main stationary complete told
order 8831 to Pinecliffe main
grant TO5
order 8832 to Orange-East-Fork loop => refused OVERLAP
order 8832 to Borenore
grant TO6
time 08:20 => alarm OVERDUE
fulfil TOA1 code @TOA1.security clear speed normal
order 8832 to Orange-East-Fork loop after TO6
grant TO7
report TO7 clear Borenore code @TO7.Borenore
order 8831 to Parkes loop after TO5
grant TO8
report TO8 clear Pinecliffe code @TO8.Pinecliffe
report TO8 clear km 390 loco 8147
toa PO-3 from Pinecliffe to Bumberry until 11:00 worksite 380 381 behind 8831 work "welding"
grant TOA2
protect TOA2 at 379.4 at 381.6 signals 3 flag
fulfil TO7 code @TO7.security at Orange-East-Fork loop stationary complete told
remove 8832 complete

# 09:30. The passenger train to Dubbo meets a grain train at Wellington.
time 09:30
train WT27 length 200 loco XP2004 at Orange-East-Fork main
train 8134 length 850 loco 8210 at Dubbo loop
order WT27 to Wellington main
grant TO9
order 8134 to Wellington loop
grant TO10
fulfil TO8 code @TO8.security at Parkes loop stationary complete told
remove 8831 complete
fulfil TO10 code @TO10.security at Wellington loop stationary complete told
order WT27 to Dubbo main after TO9
grant TO11
report TO11 clear Wellington code @TO11.Wellington
order 8134 to Orange-East-Fork loop
grant TO12
progress TOA2 "one weld to go"
extend TOA2 code @TOA2.security until 12:00
fulfil TO11 code @TO11.security at Dubbo main stationary complete told

# 11:30. The grain train fails, and a light engine brings it in.
time 11:30
report TO12 clear Stuart-Town code @TO12.Stuart-Town
disabled 8134 at km 365
cancel TO12 code @TO12.security at km 365 stationary told
train D901 length 22 loco 4894 at Orange-East-Fork main
special D901 from Orange-East-Fork main to km 366 on Main-West assist 8134 reason "8134 has lost power"
grant SO1
amend WT27 number WT28
order WT28 to Orange-East-Fork main => refused RESERVED
order WT28 to Wellington main
grant TO13
fulfil TOA2 code @TOA2.security clear speed 60
twa PO-4 from km 414 to km 418 on Broken-Hill until 16:00 worksite 415.5 416.5 work "drainage"
grant TWA1
protect TWA1 at 414.9 at 417.1 signals 3 flag
time 13:00
fulfil SO1 code @SO1.security at Orange-East-Fork main stationary complete told finished recovered 8134
remove D901 complete
order WT28 to Orange-East-Fork main after TO13
grant TO14
fulfil TO14 code @TO14.security at Orange-East-Fork main stationary complete told
remove WT28 complete

# 14:00. The two interstate trains cross at Ivanhoe, and change crews. The desk changes hands too.
time 14:00
fulfil TO3 code @TO3.security at Ivanhoe loop stationary complete told
fulfil TO4 code @TO4.security at Ivanhoe main stationary complete told
order 4SP1 to Broken-Hill main
grant TO15
order 5PS2 to Goobang-Junction main
grant TO16
handover TO16 code @TO16.security to CREW-2
readback TO16 for 5PS2 from Ivanhoe main to Goobang-Junction main speed 40
handover LPA1 code @LPA1.security to PO-5
readback LPA1 for PO-5 from Hermidale to Cobar until 17:00 worksite 700 705
handover desk to NCO-2
accept desk as NCO-2

# 14:30. A flour train leaves wagons at Manildra, and goes on through the drainage work.
time 14:30
train 9837 length 600 loco 8160 at Orange-East-Fork loop
order 9837 to Manildra main
grant TO17
fulfil TO17 code @TO17.security at Manildra main stationary complete told
shunt 9837 at Manildra
grant SH1
fulfil SH1 code @SH1.security at Manildra main stationary complete told finished left Manildra loop length 250
order 9837 to Parkes loop with TWA1 code @TWA1.supplementary
grant TO18
fulfil TO18 code @TO18.security at Parkes loop stationary complete told
remove 9837 complete
fulfil TWA1 code @TWA1.security clear speed normal

# 15:30. Storm damage west of Dubbo, with two parties to repair it.
time 15:30
block from Narromine to Trangie reason "trees down"
train 8521 length 800 loco 8220 at Dubbo main
order 8521 to Nyngan main => refused OVERLAP
order 8521 to Narromine loop
grant TO19
toa PO-6 from Narromine to Trangie until 18:00 over BLK1 work "clearing trees"
grant TOA3
toa PO-7 from km 510 to km 512 on Main-West until 18:00 with TOA3 code @TOA3.supplementary over BLK1 work "fence repairs"
grant TOA4
depart WTO1
fulfil WTO1 code @WTO1.security at Hermidale loop stationary complete told finished
fulfil LPA1 code @LPA1.security clear speed 20
fulfil TO19 code @TO19.security at Narromine loop stationary complete told
time 17:30
fulfil TOA4 code @TOA4.security clear speed normal
fulfil TOA3 code @TOA3.security clear speed normal
unblock BLK1
condition Narromine to Trangie reason "branches close to the line"
order 8521 to Nyngan loop
grant TO20

# 18:00. The ore train, and the ballast train going home behind it.
time 18:00
train 4842 length 850 loco 8230 at Cobar main
order 4842 to Nyngan main
grant TO21
fulfil TO20 code @TO20.security at Nyngan loop stationary complete told
fulfil TO21 code @TO21.security at Nyngan main stationary complete told
order 4842 to Narromine main
grant TO22
order 8521 to Cobar main
grant TO23
report TO22 clear Nevertire code @TO22.Nevertire
report TO23 clear Hermidale code @TO23.Hermidale
order 7701 to Nevertire main
grant TO24
fulfil TO22 code @TO22.security at Narromine main stationary complete told
remove 4842 complete
order 7701 to Narromine loop after TO24
grant TO25
fulfil TO25 code @TO25.security at Narromine loop stationary complete told
remove 7701 complete
fulfil TO23 code @TO23.security at Cobar main stationary complete told
remove 8521 complete

# 20:00. The flour wagons are collected, and the last trains leave.
time 20:00
train 9838 length 40 loco 8161 at Parkes main
order 9838 to Manildra main
grant TO26
fulfil TO26 code @TO26.security at Manildra main stationary complete told
shunt 9838 at Manildra
grant SH2
fulfil SH2 code @SH2.security at Manildra loop stationary complete told finished left none length 390
train WP45 length 80 loco EA2501 at Orange-East-Fork main
order WP45 to Parkes main
grant TO27
report TO27 clear Manildra code @TO27.Manildra
order 9838 to Orange-East-Fork loop
grant TO28
fulfil TO27 code @TO27.security at Parkes main stationary complete told
remove WP45 complete
fulfil TO28 code @TO28.security at Orange-East-Fork loop stationary complete told
remove 9838 complete
time 23:30
fulfil TO15 code @TO15.security at Broken-Hill main stationary complete told
remove 4SP1 complete
fulfil TO16 code @TO16.security at Goobang-Junction main stationary complete told
remove 5PS2 complete
lift CAN1
board
