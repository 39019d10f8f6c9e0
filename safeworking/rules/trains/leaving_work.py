"""A train that is reported to have left the work that it is joined to, with no authority."""

from safeworking.rules.events import Overran
from safeworking.rules.records.authorities import is_kept_in_its_work
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, across_all_roads, common, together


def departure_unauthorised(state: State, train: Train, found: Found) -> Overran | None:
    """It was within the work that it is joined to, or on the other side of it, and is now clear of it (CNWT 304)."""
    order = running(state, train.number)
    if not (order and is_kept_in_its_work(order)):
        return None
    route, was = order.limits.route, train.place
    work = _offsets(route, together(*map(state.track_of, order.joined)))
    before = _offsets(route, (was.span,)) if was.metre is None else [route.offset(was.span, was.metre)]
    before = [*before, *(() if train.doubt is None else _offsets(route, train.under))]
    now, earlier = _offsets(route, found.under), [each for each in before if each is not None]
    if not (work and now and earlier):
        return None
    went_on = min(now) >= max(work) and max(earlier) <= max(work) and min(earlier) < max(work)
    went_back = max(now) <= min(work) and min(earlier) >= min(work) and max(earlier) > min(work)
    if not (went_on or went_back):
        return None
    return Overran(Closure(train.number, str(found.place), elements_of(state.territory, found.under), Cause.DEPARTED))


def _offsets(route: Route, track: Track) -> list[int]:
    """Where some track starts and stops along a route, whichever road it is on."""
    parts = (
        (leg.span, each)
        for leg, piece in zip(route.legs, route.pieces, strict=True)
        for each in common([piece], across_all_roads(track))
    )
    return [route.offset(span, metre) or 0 for span, part in parts for metre in (part.start, part.end)]
