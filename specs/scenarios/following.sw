# Reporting clear of a location frees the track behind for a following train. A km frees nothing.
# Shows: clear-frees
territory valley.toml
train 101 length 700 loco 81 at Alder main
train 103 length 300 loco 83 at Alder loop
order 101 to Damson main
grant TO1
report TO1 clear km 15 loco 18 => refused WRONG_TRAIN
report TO1 clear km 15 => refused WRONG_TRAIN
report TO1 clear km 9.3 loco 81 => refused OUTSIDE_LIMITS
report TO1 clear km 15 loco 81
report TO1 clear km 14.9 loco 81 => refused OUTSIDE_LIMITS
order 103 to km 12 => refused OVERLAP
report TO1 clear Birch code @TO1.Alder => refused WRONG_CODE
report TO1 clear Birch code @TO1.security => refused WRONG_CODE
report TO1 clear Birch => refused WRONG_CODE
report TO1 clear Damson code @TO1.security => refused OUTSIDE_LIMITS
report TO1 clear Birch code @TO1.Birch
report TO1 clear Alder code @TO1.Alder => refused OUTSIDE_LIMITS
order 103 to km 20.501 => refused OVERLAP
order 103 to km 20.5
