# Two bodies may have been left coupled. An order that is only compiled does not change that.
territory valley.toml
train 101 length 900 loco 81 at Alder main
train 901 length 20 loco 48 at Cedar main
train 202 length 100 loco 82 at Alder loop
order 101 to km 27
grant TO1
report TO1 clear Birch code @TO1.Birch
divide 101 at km 26 length 100
disabled 101 at km 26
cancel TO1 code @TO1.security at km 26 stationary complete told
special 901 from Cedar main to km 22 assist 101 assist VEH1 reason "failure"
grant SO1
cancel SO1 code @SO1.security at Cedar main stationary complete told unfinished
special 901 from Cedar main to km 22 assist 101 assist VEH1 reason "second attempt"
position 101 at km 20 => alarm OVERRUN
order 202 to km 19.25 => refused OVERLAP
