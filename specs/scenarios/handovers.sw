# An authority stays in force while it changes hands. So does the desk.
# Shows: no-gap
territory valley.toml
train 101 length 400 loco 81 at Alder main
toa PO-1 from Cedar to Damson until 18:00
grant TOA1
handover TOA1 to PO-2 => refused WRONG_CODE
handover TOA1 code @TOA1.security to PO-2
expect TOA1 in-force
order 101 to Damson main => refused OVERLAP
readback TOA1 for PO-1 from Cedar to Damson until 18:00 => refused READBACK_MISMATCH
extend TOA1 code @TOA1.security until 19:00
readback TOA1 for PO-2 from Cedar to Damson until 19:00
readback TOA1 for PO-2 from Cedar to Damson until 19:00 => refused WRONG_STATE
fulfil TOA1 code @TOA1.security clear speed normal

# A relief crew confirms every detail, including what was advised by radio.
order 101 to Birch
grant TO1
restrict km 15 to km 16 speed 30 reason "heat" => alarm RESTRICTION_NOT_ADVISED
advise TO1 TSR1
handover TO1 code @TO1.security to CREW-2
order 101 to Cedar main after TO1 => refused HANDOVER_PENDING
readback TO1 for 101 from Alder main to Birch => refused READBACK_MISMATCH
readback TO1 for 101 from Alder main to Birch speed 30
order 101 to Cedar main after TO1

# The next NCO accepts a summary that is still true.
accept desk as NCO-2 => refused WRONG_STATE
handover desk to NCO => refused SECOND_OFFICER_REQUIRED
handover desk to NCO-2
report TO1 clear Alder code @TO1.Alder
accept desk as NCO-2 => refused SUMMARY_OUTDATED
handover desk to NCO-2
accept desk as NCO-2
handover desk to NCO-2 => refused SECOND_OFFICER_REQUIRED
