# Wrong codes raise an alarm. A lost code is replaced on the word of two officers.
territory valley.toml
toa PO-1 from Birch to Cedar until 12:00
override TOA1 second NCO-2 reason "too soon" => refused WRONG_STATE
grant TOA1
fulfil TOA1 code one clear speed normal => refused WRONG_CODE
fulfil TOA1 clear speed normal => refused WRONG_CODE
toa PO-2 from km 22 to km 23 until 12:00 with TOA1 code two => refused WRONG_CODE
fulfil TOA1 code three clear speed normal => alarm WRONG_CODES
expect TOA1 in-force
override TOA1 reason "form destroyed by rain" => refused SECOND_OFFICER_REQUIRED
override TOA1 second nco reason "form destroyed by rain" => refused SECOND_OFFICER_REQUIRED
override TOA1 second NCO-2 => refused REASON_MISSING
override TOA1 second NCO-2 reason "form destroyed by rain" => alarm OVERRIDE

# The new code is only a code. The rest of the evidence is still needed.
fulfil TOA1 code @TOA1.security speed normal => refused NOT_CLEAR
fulfil TOA1 code @TOA1.security clear speed normal
