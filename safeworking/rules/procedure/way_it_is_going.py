"""Which way a train on a two-way order is going, from its rear and the place that it is making for."""

from safeworking.rules.commands import ReleasePilot
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Rear
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts import rears
from safeworking.territory.places import Place, as_reported
from safeworking.territory.planning import goes_round_either_way, is_passed_twice, offset_on
from safeworking.territory.walks import lies_ahead


def toward_a_place(state: State, order: Order, command: ReleasePilot) -> Rear | None:
    """Within its limits."""
    places = as_reported(state.territory, command.toward)
    return _rear_heading(state, order, command, {at for place in places for at in _goals(state, order, place)})


def toward_a_limit(state: State, order: Order, command: ReleasePilot) -> Rear | None:
    """Or toward a place beyond one."""
    places = as_reported(state.territory, command.toward)
    return _rear_heading(state, order, command, {at for place in places for at in _ways_out(state, order, place)})


def _goals(state: State, order: Order, place: Place) -> list[int]:
    """A road that is a limit is headed for as far as that limit. Of any other, either end could be meant."""
    limits, route = order.limits, order.limits.route
    if (offset := offset_on(state.territory, route, place)) is None:
        return []
    if place.metre is not None:
        return [offset]
    ends = [at for limit, at in ((limits.start, 0), (limits.end, route.length)) if limit.span == place.span]
    return ends or [offset - place.span.length, offset]


def _ways_out(state: State, order: Order, place: Place) -> list[int]:
    """Just past each limit that a train passes if it goes on toward that place, which may be the limit itself."""
    route, goals = order.limits.route, _goals(state, order, place)
    ends = ((0, -1, route.legs[0].reverse(), route.start), (route.length, 1, route.legs[-1], route.end))
    return [
        at + step
        for at, step, leg, metre in ends
        if goals == [at] or (not goals and lies_ahead(state.territory, leg, metre, place.span, place.metre))
    ]


def _rear_heading(state: State, order: Order, command: ReleasePilot, goals: set[int]) -> Rear | None:
    """A km alone would not do: a train with its rear there could be heading for the workers."""
    territory, route = state.territory, order.limits.route
    point = rears.where_released(state, order, state.trains[order.train], command.rear)
    if goes_round_either_way(territory, order.limits):
        return None
    for place in point if point and not is_passed_twice(route, point) else ():
        offset = route.offset(place.span, place.metre)
        if offset is None or offset in goals or len({goal > offset for goal in goals}) != 1:
            continue
        leg, onward = route.leg(place.span), max(goals) > offset
        return Rear(leg if onward else leg.reverse(), place.metre or 0)
    return None
