"""Evidence that the kernel keeps its safety claims. Nothing here is reachable from a live desk.

claims      what is claimed
checks/     those claims as tests of a state, or of a step
proof/      lemmas on the ledger, for any railway
search/     every state of some small casts
trials/     unscripted shifts, in a world that knows where every vehicle is
sampling/   long shifts, compared with the second statement of the rules in `model/`
knockouts   the kernel with a rule taken out
plan        what a run does; `results`, `findings`, `counterexample` and `report` say what it found
audit       checking a real journal
"""
