# An overrun is resolved by establishing where the train really is.
# Shows: establishing
territory valley.toml
train 101 length 400 loco 81 at Birch
train 202 length 400 loco 42 at Damson main
establish 101 at Birch loco 81 stationary complete => refused WRONG_STATE
order 101 to Cedar loop
grant TO1

# A misheard km. The train is within its order, which goes on.
position 101 at km 32 => alarm OVERRUN
establish 101 at km 23 loco 18 stationary complete => refused WRONG_TRAIN
establish 101 at km 23 loco 81 complete => refused NOT_STATIONARY
establish 101 at km 23 loco 81 stationary => refused NOT_COMPLETE
establish 101 at km 23 loco 81 stationary complete
expect TO1 in-force
order 202 to Cedar main
grant TO2

# A real overrun, into another train's section. Both orders end first.
position 101 at km 32 => alarm OVERRUN
establish 101 at km 32 loco 81 stationary complete => refused TRAIN_HAS_ORDER
cancel TO1 stationary told => refused WRONG_CODE
cancel TO1 code @TO1.security stationary told
train 103 length 300 loco 83 at Birch => refused OVERLAP
establish 101 at km 32 loco 81 stationary complete => refused OVERLAP
cancel TO2 code @TO2.security at km 36 stationary complete told
establish 101 at km 32 loco 81 stationary complete
train 103 length 300 loco 83 at Birch

# They now face each other in one section, so one leaves at restricted speed, naming the other.
order 101 to Cedar loop => refused OVERLAP
special 101 from km 32 to Cedar loop assist 202 reason "to set back after an overrun"
grant SO1
fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished
order 202 to Cedar main

# A long train found at the end of a line may have come from either direction.
train 105 length 1500 loco 85 at Alder main
position 105 at Elm-Flat main => alarm OVERRUN
establish 105 at Elm-Flat main loco 85 stationary complete
toa PO-1 from km 49.2 to km 49.4 on Valley until 12:00 => refused OVERLAP
