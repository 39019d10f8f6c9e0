"""One file for each kind of authority, headed by its machine. `machines` puts each command to the right one.

A machine is a table of steps:

    step("authorise", READ_BACK, to=IN_FORCE, then=Authorising, guards=[...])

The step may be taken from the states named, and leads `to` another, or else stays where it is. Its guards are checked
in the order written, and the first to object refuses the command. If none does, `then` records what has happened.
`safeworking machine KIND` prints the table, with each guard's rule and reason.
"""
