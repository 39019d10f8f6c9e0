# A shunt never starts, and its rake has rolled off the loop. That is true, and is not turned away.
territory valley.toml
train 101 length 300 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left Cedar loop length 200
shunt 101 at Cedar
grant SH2
cancel SH2 code @SH2.security at Cedar main stationary complete told unstarted left none => refused WRONG_TRAIN
cancel SH2 code @SH2.security at Cedar main stationary complete told unstarted left km 30.55
toa PO-1 from km 30.5 to km 30.6 until 12:00 => refused OVERLAP
