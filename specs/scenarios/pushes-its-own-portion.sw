# A front portion rolls back past where its rear portion stood, so it has pushed that ahead of it.
territory valley.toml
train 101 length 900 loco 81 at Alder main
train 202 length 300 loco 82 at Alder loop
order 101 to km 25
grant TO1
fulfil TO1 code @TO1.security at km 25 stationary complete told
divide 101 at km 25 length 100
position 101 at km 19.7 => alarm OVERRUN
order 202 to Birch board => refused OVERLAP
