"""Evidence that the kernel keeps its safety claims. Nothing here is reachable from a live desk.

claims      what is claimed
checks/     those claims as tests of a state, or of a step
proof/      lemmas on the ledger, for any railway
search/     every state of some small casts
trials/     unscripted shifts, judged by where every vehicle really is
sampling/   long shifts, judged by whether `model/`, a second statement of the rules, gives the same answers
knockouts   the kernel with a rule taken out
plan        what a run does; `results`, `findings`, `counterexample` and `report` say what it found
audit       checking a real journal

The search and the trials each have a `world/`: the trains and people on the track, who share no code with the kernel.
"""
