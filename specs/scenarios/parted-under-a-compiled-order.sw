# The order must be cancelled before the vehicles are recorded. The track is closed at once.
territory valley.toml
train 101 length 600 loco 81 at Birch
train 202 length 300 loco 82 at Alder main
order 101 to Cedar main
parted 101 at km 18 => alarm OVERRUN
order 202 to Birch board => refused OVERLAP
