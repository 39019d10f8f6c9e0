# A train fills a road and divides. Its front portion is then where there is no room behind it for the rest.
territory valley.toml
train 501 length 1000 loco 51 at Alder main
order 501 to Cedar main
grant TO1
divide 501 at Birch main length 100
position 501 at km 19.8 => alarm OVERRUN
