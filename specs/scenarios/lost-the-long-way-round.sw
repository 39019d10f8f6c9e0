# The shortest way to the reported place is backward. The train went forward, and lost its rear on the way.
territory ring.toml
train 101 length 600 loco 81 at Alder main
train 202 length 300 loco 82 at Cedar loop
order 101 to Cedar main via Birch main
grant TO1
parted 101 at km 141.2 length 300 => alarm OVERRUN
order 202 to km 139 via km 135 => refused OVERLAP
