"""A body that rolls may push what stands behind it, such as the portion that it has left."""

from collections.abc import Mapping

from attrs import evolve

from safeworking.rules.records.authorities import Order, goes_round
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Basis
from safeworking.rules.whereabouts.extent import could_be_on, either_road, in_tow, portions_left, towing
from safeworking.rules.whereabouts.rolling import along, has_gone_back
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place, twins
from safeworking.territory.routes import Route
from safeworking.territory.stretches import WITHOUT_END, elements_of, merged, run, runs_out
from safeworking.territory.track import Leg, across_all_roads, apart_from, common, meets, together, within
from safeworking.territory.walks import distance_ahead


def may_have_pushed(
    state: State, train: Train, order: Order, point: tuple[Place, ...], facings: Mapping[Place, bool]
) -> bool:
    """With no `facings`, the point may be that of either end."""
    if facings and has_gone_back(train, order, facings):
        return True
    route = order.limits.route
    last = along(route, train.place, furthest=False)
    return last is not None and _at_most_along(state.territory, route, point) + train.measure.most < last


def leaves_no_room(state: State, train: Train, order: Order, found: Found) -> bool:
    """However it got there, each portion is behind its tail. Round a ring, behind is also ahead."""
    if goes_round(order) or not (portions := portions_left(state, order)):
        return False
    territory, route = state.territory, order.limits.route
    is_its_head = found.down is not None or found.place.metre is None
    tail = _at_most_along(territory, route, twins(territory, found.place)) - train.measure.least * is_its_head
    return any(_has_no_room(territory, route, each, tail) for each in portions)


def has_pushed_another(state: State, body: Train, found: Found) -> bool:
    """For a body with no order of its own in force."""
    return _crowds_one_out(state, body, found) or _has_backed_into_its_portion(state, body, found)


def _has_backed_into_its_portion(state: State, train: Train, found: Found) -> bool:
    if not train.loco or found.down is None:
        return False
    portions = (state.trains[each] for each, basis in state.ledger.sharing(train.number).items() if basis is Basis.LEFT)
    return any(
        _has_room_behind(state, train, train.place, each) and not _has_room_behind(state, train, found.place, each)
        for each in portions
    )


def _has_room_behind(state: State, train: Train, head: Place, portion: Train) -> bool:
    """On a road, its head may be at the far end."""
    territory, back = state.territory, Leg(head.span, not train.down)
    metre = back.entry if head.metre is None else head.metre
    nearby = together(state.track_of(train.number), state.track_of(portion.number))
    behind = run(territory, back, metre, WITHOUT_END, nearby).track
    under_it = run(territory, back, metre, train.measure.least).track
    room = common(portion.under, apart_from(behind, under_it))
    return sum(span.length for span in room) >= portion.measure.least or runs_out(territory, behind)


def _crowds_one_out(state: State, body: Train, found: Found) -> bool:
    """Bodies in tow cannot pass each other. One that had no room ahead of this one is behind it, and needs room."""
    mover, order = towing(state, body), state.rescuer_of(body.number)
    if mover is None or order is None or order.yard or not within(body.under, order.pieces):
        return False
    territory, point = state.territory, twins(state.territory, found.place)
    others = [each for each in in_tow(state, mover) if each != body and not state.overran(each.number)]
    others = [each for each in others if not _could_be_passed(order, each)]
    for onward in (order.limits.route, order.limits.route.reverse()):
        back = onward.reverse()
        head = _furthest_along(back, body) - body.measure.least
        tail = _at_most_along(territory, onward, point)
        for other in others:
            is_behind = _has_no_room(territory, back, other, head)
            if is_behind and _has_no_room(territory, onward, evolve(other, under=could_be_on(state, other)), tail):
                return True
    return False


def _could_be_passed(order: Order, body: Train) -> bool:
    """On the other road of a loop."""
    off_the_route = (span for span in body.under if not meets([span], order.elements))
    return meets(off_the_route, across_all_roads(order.elements))


def _furthest_along(route: Route, body: Train) -> int:
    parts = ((element, span) for element in route.elements for span in common(body.under, (element,)))
    return max(route.offset(element, metre) or 0 for element, span in parts for metre in (span.start, span.end))


def _at_most_along(territory: Territory, route: Route, point: tuple[Place, ...]) -> int:
    """Less than nothing, if it is behind the start. It may be on the other road from its route, or on a branch."""
    places = [evolve(place, span=road) for place in point for road in either_road(territory, place.span)]
    offsets = [at for each in places if (at := along(route, each, furthest=True)) is not None]
    behind = [at for each in places if (at := _behind_the_start(territory, route, each)) is not None]
    return max(offsets or behind or [route.length])


def _behind_the_start(territory: Territory, route: Route, place: Place) -> int | None:
    """A head on a road may be at its nearer end."""
    distance = distance_ahead(territory, route.legs[0].reverse(), route.start, place.span, place.metre)
    return None if distance is None else (place.span.length if place.metre is None else 0) - distance


def _has_no_room(territory: Territory, route: Route, portion: Train, tail: int) -> bool:
    """Behind that offset. At the end of a line, the rest of the portion may be outside the territory."""
    short_of_the_start = run(territory, route.legs[0].reverse(), route.start, max(0, -tail)).track
    onward = across_all_roads(route.between(min(max(0, tail), route.length), route.length).pieces)
    past_the_limit = run(territory, route.legs[-1], route.end, WITHOUT_END, portion.under).track
    nearby = together(elements_of(territory, portion.under), route.elements)
    behind = run(territory, route.legs[0].reverse(), route.start, WITHOUT_END, nearby).track
    if meets(past_the_limit, (*behind, *route.pieces)):
        return False  # its track is a ring, so what is ahead is also behind
    ahead = common(portion.under, merged(territory, short_of_the_start, onward, past_the_limit))
    room = sum(span.length for span in portion.under) - sum(span.length for span in ahead)
    trails_out = runs_out(territory, portion.under) and not runs_out(territory, ahead)
    return room < portion.measure.least and not trails_out
