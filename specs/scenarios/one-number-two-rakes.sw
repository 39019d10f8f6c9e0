# An abandoned shunt leaves one number for two rakes. Each gets its own, and the track reopens once both are found.
# Shows: vehicles-hold
territory valley.toml
train 101 length 700 loco 81 at Cedar main
shunt 101 at Cedar
grant SH1
position 101 at km 30.9 => alarm OVERRUN
cancel SH1 code @SH1.security stationary told => alarm OVERRUN
establish 101 at km 30.9 loco 81 stationary complete
establish VEH1 at Cedar loop stationary => refused NOT_COMPLETE
parted VEH1 at Cedar loop length 200 => alarm OVERRUN
establish VEH1 at Cedar loop stationary complete => alarm OVERRUN
toa PO-1 from km 29.3 to km 29.5 until 12:00 => refused OVERLAP
establish VEH2 at km 29.35 stationary complete
toa PO-1 from km 29.3 to km 29.5 until 12:00 => refused OVERLAP
special 101 from km 30.9 to Cedar loop assist VEH1 assist VEH2 reason "fetch"
