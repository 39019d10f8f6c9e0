"""What a crew reports along the way: its position, a failure, or a movement that had no authority."""

from safeworking.rules.commands import ReportPosition, ReportRoll
from safeworking.rules.events import (
    ClaimPassed,
    Ruling,
    TrainChanged,
)
from safeworking.rules.records.lookup import find_train
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Claim, Use
from safeworking.rules.trains.leaving_work import departure_unauthorised
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate
from safeworking.rules.whereabouts.runaways import rolled_away


def position(state: State, command: ReportPosition) -> Ruling:
    """A sighting frees nothing. A failed train's track is kept for a Special Order (CNSY 508)."""
    train = find_train(state, command.train)
    found = locate(state, train, command.at)
    if isinstance(found, Overrun):
        yield from found.events
    else:
        yield from evidence.sighted(state, train, found)
        yield departure_unauthorised(state, train, found)
    if command.disabled and not train.disabled:
        yield TrainChanged(train.number, "fail")
        if state.order_of(train.number) is None:
            reservation = Claim(train.number, Use.RESERVATION, state.track_of(train.number), train.number)
            yield ClaimPassed((train.number,), reservation)
            yield TrainChanged(train.number, "reserve")


def rolled(state: State, command: ReportRoll) -> Ruling:
    """The alarm does not depend on the place, which could well be one that the record allows (project design)."""
    yield from rolled_away(state, find_train(state, command.train), command.at).events
