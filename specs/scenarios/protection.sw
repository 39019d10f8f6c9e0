# Worksite protection is at least 500 m out, on every approach.
territory valley.toml
toa PO-1 from km 37 to km 39.4 until 12:00 worksite 38 39.3
protect TOA1 at 37.5 at 39.8 signals 3 flag => refused WRONG_STATE
grant TOA1
protect TOA1 at 37.5 at 39.8 signals 2 flag => refused PROTECTION_INCOMPLETE
protect TOA1 at 37.5 at 39.8 signals 3 => refused PROTECTION_INCOMPLETE
protect TOA1 at 37.501 at 39.8 signals 3 flag => refused PROTECTION_TOO_CLOSE
protect TOA1 at 38.5 at 39.8 signals 3 flag => refused PROTECTION_TOO_CLOSE
protect TOA1 absolute 37.5 at 39.8 signals 3 flag => refused PROTECTION_TOO_CLOSE
protect TOA1 at 37.5 signals 3 flag => refused PROTECTION_INCOMPLETE
protect TOA1 at 37.5 at 39.8 signals 3 flag

# Beyond a junction there are two approaches.
protect TOA1 absolute 37.499 at 41 on Valley signals 3 flag => refused PROTECTION_INCOMPLETE
protect TOA1 absolute 37.499 at 41 on Valley at 41 on Ridge signals 3 flag
adjacent TOA1 "lookout posted on the siding"
progress TOA1 "half the sleepers are in"
