"""Finding the bodies that an earlier release left on track that is not held for them."""

from safeworking.rules.commands import Review
from safeworking.rules.events import Overran, Ruling
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.last_guard import could_be_in, held_for
from safeworking.rules.whereabouts.track_under import anywhere, lying
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, together


def review(state: State, _: Review) -> Ruling:
    for body in state.trains.values():
        possible = could_be_in(state, body.number).union(_needed(state, body))
        if loose := possible - held_for(state, body.number):
            yield Overran(Closure(body.number, str(body.place), together(loose), Cause.STORED))


def _needed(state: State, body: Train) -> Track:
    """What its length takes, if the track that it was recorded on is too short for it."""
    is_on_one_road = body.place.metre is None and body.under == (body.place.span,)
    if body.bounds or body.doubt is not None or running(state, body.number) or not (body.loco or is_on_one_road):
        return ()
    territory, length = state.territory, body.measure.most
    if lying(territory, body.place, None, Length.exactly(length), body.under):
        return ()
    return elements_of(territory, anywhere(territory, body.place, length, body.down))
