"""Where each body could be. A body is a train, or vehicles with no crew. No rule outside here decides that.

    extent              where a body could be now: it grows with each order that could move it
    setting_out         where an order's route starts against that, and what its form must warn of
    evidence            the few things that shrink it, and the only source of the events that record it
    reading             what the words of a report could mean, and whether the record allows any of it
    rolling             signs in those words that a body has rolled, though it could still be on its track
    pushing             signs that it has pushed another off its track
    rears               what is meant by a report that the whole train is past a point
    overruns            what a report that the record does not allow closes, and for whom
    runaways            what is closed when a body is said to have rolled, wherever it is
strays              the vehicles that such an overrun could also have put off their track
    track_under         what a body of some length could cover, with one end at a place
    crowding            the same, for several that are too long together for the road that they share
    last_guard          after every command, wherever a body could be is held for it, or closed
    old_journals        what journals of format 1 left unsaid
    old_journal_review  the bodies that such a journal left unheld

Not knowing is a value: a length is a range, a body may face either way, and words that fit two places mean both.
"""
