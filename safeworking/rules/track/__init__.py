"""Who holds what track, and who may share it.

ledger             every claim on track, and the table of joint occupancy
clashes            the checks between a new claim and the ledger
body_claims        keeping the claim of a train, or of vehicles, over where it could be
behind_a_train     the geometry of a TOA that follows a train
blocks             track that the NCO holds
restrictions       speed restrictions, and Conditions Affecting the Network
revised_territory  adopting a new survey under live authorities
"""
