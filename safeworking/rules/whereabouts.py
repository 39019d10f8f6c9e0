"""Checking a reported place against the record. A report that contradicts it is never thrown away."""

from collections.abc import Iterable

from safeworking.rules.cover import either_side
from safeworking.rules.events import Overran
from safeworking.rules.journey import own_track, running
from safeworking.rules.state import Closure, Order, State, Train
from safeworking.territory.layout import Kind
from safeworking.territory.places import Mention, Place, candidates, one_point, twins
from safeworking.territory.track import Span, Track, together
from safeworking.territory.walks import distance_ahead, lies_ahead, way_between


def locate(state: State, train: Train, said: Mention) -> Place | Overran:
    """The place that agrees with the record, or the overrun that the report reveals."""
    territory = state.territory
    own = own_track(state, train.number)
    order = running(state, train.number)
    meant = candidates(territory, said)
    fitting = [
        twin
        for place in meant
        for twin in twins(territory, place)
        if twin.span in own and _in_limits(train, order, twin) and not _behind_rear(state, train, twin, own)
    ]
    if not fitting:
        return overrun(state, train, said, nearest(state, own, meant))
    if order and not order.yard:
        fitting = _as_travelled(state, order, fitting)
    else:
        fitting.sort(key=lambda place: place.span != train.place.span)
    return one_point(territory, said, tuple(fitting))


def overrun(state: State, train: Train, said: object, places: Iterable[Place], more: Iterable[Span] = ()) -> Overran:
    territory, own = state.territory, own_track(state, train.number)
    closed = set(more)
    for place in places:
        closed |= way_between(territory, own, place.span)
        if _behind_rear(state, train, place, None):
            # Its tail then trails away from its own track.
            closed |= either_side(territory, place, train.length, None) - set(own)
    return Overran(Closure(train.number, str(said), together(closed)))


def nearest(state: State, own: Track, places: tuple[Place, ...]) -> list[Place]:
    """The likely meanings of a place that is off the record. Any that remain in doubt are all closed."""
    territory = state.territory
    if places[0].is_board:
        return [
            min(
                places,
                key=lambda place: sum(s.length for s in way_between(territory, own, place.span) - {place.span}),
            )
        ]
    lines = {span.line for span in own if territory.elements[span].kind is Kind.SECTION}
    return [place for place in places if place.span.line in lines] or list(places)


def _in_limits(train: Train, order: Order | None, place: Place) -> bool:
    if order is None or order.limits.route.offset(place.span, place.metre) is not None:
        return True
    if place.span not in order.limits.route.elements:
        return order.two_way or place.span in train.under
    # Outside a km limit, but in the same element: only where the train already stood.
    stood = order.stood
    here = place.span == stood.span and place.metre is not None and stood.metre is not None
    return here and abs((place.metre or 0) - (stood.metre or 0)) <= train.length


def _behind_rear(state: State, train: Train, place: Place, held: Track | None) -> bool:
    """Whether any of a train with its head here would be behind the rear that it reported."""
    rear = train.rear
    if rear is None:
        return False
    territory = state.territory
    if lies_ahead(territory, rear.leg.reverse(), rear.metre, place.span, place.metre, held):
        return True
    # A head on the road alongside is neither behind nor ahead, and cannot be joined to that rear either.
    if place.span != rear.leg.span and not lies_ahead(territory, rear.leg, rear.metre, place.span, place.metre):
        return True
    return distance_ahead(territory, rear.leg, rear.metre, place.span, place.metre, train.length - 1) is not None


def _as_travelled(state: State, order: Order, places: list[Place]) -> list[Place]:
    """Those on the route, with the one that the train would reach first at the front."""
    elements = order.limits.route.elements
    stood = next((elements.index(p.span) for p in twins(state.territory, order.stood) if p.span in elements), 0)
    on_route = sorted((p for p in places if p.span in elements), key=lambda p: abs(elements.index(p.span) - stood))
    # A train going one way stops at the board before the yard. A two-way train could be at either.
    if on_route and on_route[0].is_board and not order.two_way:
        return on_route[:1]
    return on_route or places
