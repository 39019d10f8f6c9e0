# More time is given on the holder's code, and ends an overdue alarm.
territory valley.toml
toa PO-1 from Birch to Cedar until 10:00
extend TOA1 code @TOA1.security until 11:00 => refused WRONG_STATE
grant TOA1
extend TOA1 code @TOA1.security until 10:00 => refused WRONG_STATE
extend TOA1 until 11:00 => refused WRONG_CODE
extend TOA1 code @TOA1.security until 11:00
time 10:30
time 11:01 => alarm OVERDUE
extend TOA1 code @TOA1.security until 12:00
time 12:01 => alarm OVERDUE
