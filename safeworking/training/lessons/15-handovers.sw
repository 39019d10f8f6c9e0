# Handing over: a crew, a Protection Officer and the desk
territory orange-parkes

train 9001 length 22 loco 4852 at Molong loop
special 9001 from Molong loop to km 352 reason "track inspection"
grant SO1

# A relief crew takes over the same form, and confirms every detail of it.
handover SO1 code @SO1.security to CREW-2
readback SO1 for 9001 from Molong loop to km 352

toa PO-1 from Pinecliffe to Manildra until 18:00
grant TOA1

# A relieving Protection Officer gets new codes. The TOA stays in force, in the first name, until the read-back.
handover TOA1 code @TOA1.security to PO-2
readback TOA1 for PO-2 from Pinecliffe to Manildra until 18:00

# The next NCO goes through a summary, and accepts the desk only if nothing has changed since.
handover desk to NCO-2
accept desk as NCO-2
