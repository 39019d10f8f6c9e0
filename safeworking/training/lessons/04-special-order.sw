# A Special Order, and how to cancel or fulfil one
territory orange-parkes

train 9001 length 22 loco 4852 at Molong loop

# A Special Order lets a train move both ways. It is only for what a Train Order cannot do, and you record why.
special 9001 from Molong loop to km 352 reason "to inspect the line and return"

# Before issue, you must be sure of communication, obstructions, those affected and any network condition.
issue SO1 => refused ASSURANCE_MISSING
assure SO1 communication obstructions advised can
grant SO1

# It is cancelled if the movement has not started or not finished, once the train is stationary and everyone is told.
cancel SO1 code @SO1.security at Molong loop stationary complete told unstarted

special 9001 from Molong loop to km 352 reason "to inspect the line and return"
grant SO2

# It is fulfilled when the movement is finished, wherever in its limits the crew confirms that it has stopped.
fulfil SO2 code @SO2.security at Molong loop stationary complete told finished
