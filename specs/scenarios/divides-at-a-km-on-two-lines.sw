# A train has divided with its locomotive at the back. That does not make its km one on another line.
territory ring-with-same-kms.toml
train 501 length 900 loco 51 at Birch main
order 501 to km 12.3 on Fork via km 13 on Main
grant TO1
fulfil TO1 code @TO1.security at km 12.3 on Fork stationary complete told
order 501 to Birch loop via km 13 on Main
grant TO2
divide 501 at km 12.3 on Fork length 500
divide 501 at km 12.3 length 100 => refused AMBIGUOUS_LIMIT
