"""The steps and guards that several kinds of authority share. Each kind's machine says which it has, and in what order.

machine            how a machine is declared, and run
requests           what a guard is shown
handshakes         states beside the main six: a pilot, a departure, a handover, a deadline, sharing
compiling          guards on any new authority
compiling_two_way  on a new Special, Work Train or Shunt Order
compiling_work     on a new TOA, LPA or TWA
control_areas      the agreement of other desks
issuing            assurances, issue and authorisation
readback           comparing a read-back; `kms_without_a_line` finds those that could mean another
advising           telling a crew of a late restriction
rear_reports       a crew's word that its whole train is past a point
piloting           departure from work, and giving up the pilot; `way_it_is_going` has the geometry
deadlines          work that outlasts its time
worksites          protection, progress and more time
handover           a relief takes over an authority, or the desk
lost_codes         overriding codes
declarations       what a holder must say before anything is freed
ending_an_order    fulfilling or cancelling an order in force
ending_guards      the conditions for that
withdrawing        cancelling one that never was
ending_work        fulfilling or cancelling a TOA, LPA or TWA
"""
