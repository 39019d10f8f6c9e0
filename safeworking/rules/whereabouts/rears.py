"""What a report that the whole train is past somewhere could mean. Of two passes, it may be the earlier."""

from safeworking.rules.records.authorities import Order, goes_round, has_released_its_pilot
from safeworking.rules.records.bodies import Rear, Train
from safeworking.rules.records.lengths import total
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.overruns import Overrun, named_for, overrun
from safeworking.rules.whereabouts.reading import Point, is_either_road, points_meant
from safeworking.rules.whereabouts.track_under import is_on
from safeworking.territory.layout import Location
from safeworking.territory.places import Km, Place, ambiguous, candidates
from safeworking.territory.planning import offset_on
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of, run
from safeworking.territory.track import Track, across_all_roads, meets, together, within
from safeworking.territory.walks import lies_ahead


def on_the_route(state: State, order: Order, said: Km) -> dict[int, Place]:
    """By how far along it each pass is. A point short of the start is as likely to be meant as one on the route."""
    territory, route, points = state.territory, order.limits.route, points_meant(state.territory, said)
    passes = {
        at: place for point in points for place in point if (at := route.offset(place.span, place.metre)) is not None
    }
    reached = [point for point in points if any(route.offset(each.span, each.metre) is not None for each in point)]

    def is_a_rival(point: Point) -> bool:
        return point in reached or any(_is_behind(state, order, each) for each in point)

    rivals = [each for each in points if reached and each != reached[0] and is_a_rival(each)]
    if rivals := [each for each in rivals if not is_either_road(territory, (reached[0], each))]:
        raise ambiguous(territory, said, tuple(point[0] for point in (reached[0], *rivals)))
    return passes


def says_nothing_new(state: State, order: Order, train: Train, said: Km, passes: dict[int, Place]) -> bool:
    """The route passes there twice, or the train stood there and has only drawn forward."""
    stood = _set_out_from(order, train) if passes else together(order.set_out_from, train.under)
    stood_there = any(is_on(place, stood) for point in points_meant(state.territory, said) for place in point)
    if len(passes) != 1 or not stood_there:
        return stood_there or len(passes) > 1
    return _is_a_lap_away(order.limits.route, elements_of(state.territory, stood), 0, min(passes))


def may_be_leaving(state: State, order: Order, train: Train, location: Location, rear: Rear) -> bool:
    """Its tail stood in that yard, and its route comes back through there later."""
    route, stood = order.limits.route, elements_of(state.territory, _set_out_from(order, train))
    reached = route.offset(rear.leg.span, rear.metre) or 0
    return meets(stood, location.elements) and _is_a_lap_away(route, (*stood, *location.elements), 0, reached)


def where_released(state: State, order: Order, train: Train, said: Km) -> Point | None:
    """On a two-way order's route. Nothing, if the train may only have drawn past where it stood."""
    territory, route = state.territory, order.limits.route
    points = points_meant(territory, said)
    reached = [each for each in points if offset_on(territory, route, each[0]) is not None]
    stood = [each for each in points if any(is_on(place, train.under) for place in each)]
    if not reached:
        return None
    rivals = [each for each in stood if each not in reached and not is_either_road(territory, (reached[0], each))]
    if reached[1:] or rivals:
        raise ambiguous(territory, said, tuple(point[0] for point in (*reached, *rivals)))
    start, end = (offset_on(territory, route, each) or 0 for each in (order.stood, reached[0][0]))
    origin = _set_out_from(order, train)
    stood_there = any(is_on(place, origin) for place in reached[0])
    is_a_lap = stood_there and _is_a_lap_away(route, elements_of(territory, origin), *sorted((start, end)))
    return None if is_a_lap else reached[0]


def off_the_route(state: State, order: Order, train: Train, said: Km) -> Overrun | None:
    """Nothing, if it can only be behind the start."""
    territory, route, places = state.territory, order.limits.route, candidates(state.territory, said)
    is_beyond = any(lies_ahead(territory, route.legs[-1], route.end, each.span, each.metre) for each in places)
    if not is_beyond and all(_is_behind(state, order, each) for each in places):
        return None
    return overrun(state, train, f"{said}, by its rear", places, train.measure.most)


def head_beyond_limit(state: State, order: Order, train: Train, rear: Rear) -> Overrun | None:
    """With its rear there, a train this long cannot be within its limit."""
    route, length = order.limits.route, train.measure
    offset = route.offset(rear.leg.span, rear.metre) or 0
    # A limit at a set of points may be recorded on one road beyond them, and the train could have taken any.
    legs = [(leg, piece) for leg, piece in zip(route.legs, route.pieces, strict=True) if piece.length]
    if rear.leg == route.leg(rear.leg.span):
        limit, (last, piece), room = order.limits.end, legs[-1], route.length - offset
    else:
        limit, last, piece, room = order.limits.start, legs[0][0].reverse(), legs[0][1], offset
    if length.least <= room:
        return None
    # It could be pushing all that its order names.
    most = total(each.measure for each in (train, *named_for(state, train))).most
    beyond = run(state.territory, last, piece.end if last.down else piece.start, most - room).track
    closed = (last.span, *elements_of(state.territory, beyond))
    return overrun(state, train, f"{length.least - room} m beyond {limit}", (), length.most, closed)


def run_out_alone(state: State, order: Order, train: Train, said: Km) -> Overrun | None:
    """Once its pilot is released, a train on a two-way order has one heading, so its rear says where its head is."""
    route, passes = order.limits.route, on_the_route(state, order, said)
    if (
        not (has_released_its_pilot(order) and train.rear and len(passes) == 1)
        or train.rear.leg.span not in route.elements
    ):
        return None
    [place] = passes.values()
    leg, is_onward = route.leg(place.span), train.rear.leg == route.leg(train.rear.leg.span)
    return head_beyond_limit(state, order, train, Rear(leg if is_onward else leg.reverse(), place.metre or 0))


def _set_out_from(order: Order, train: Train) -> Track:
    """On a lap, it may since have rolled further back. An order from a journal of format 1 does not say."""
    return together(order.set_out_from, train.under if goes_round(order) or not order.set_out_from else ())


def _is_a_lap_away(route: Route, stood: Track, start: int, end: int) -> bool:
    """Whether the route between two offsets leaves the elements where the train stood, on either road."""
    return not within((each for each in route.between(start, end).pieces if each.length), across_all_roads(stood))


def _is_behind(state: State, order: Order, place: Place) -> bool:
    route = order.limits.route
    return lies_ahead(state.territory, route.legs[0].reverse(), route.start, place.span, place.metre)
