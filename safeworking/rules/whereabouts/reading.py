"""Checking a reported place against the record. A report that contradicts it is never thrown away."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from attrs import evolve

from safeworking.rules.records.authorities import Order, kept_to, may_turn
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Basis
from safeworking.rules.whereabouts.extent import (
    ahead_of,
    consist_could_be_on,
    consist_length,
    could_be_on,
    gaps,
    is_being_assisted,
    portions_left,
    standing_against,
    towing,
)
from safeworking.rules.whereabouts.overruns import Overrun, overrun
from safeworking.rules.whereabouts.pushing import has_pushed_another, leaves_no_room, may_have_pushed
from safeworking.rules.whereabouts.rolling import has_filled_a_road, has_gone_back, has_moved, metres_on
from safeworking.rules.whereabouts.track_under import Found, anywhere, is_on, lying, room_on
from safeworking.territory.layout import Territory
from safeworking.territory.places import (
    Mention,
    Named,
    Part,
    Place,
    ambiguous,
    as_reported,
    same_place,
    twins,
)
from safeworking.territory.stretches import WITHOUT_END, merged, run
from safeworking.territory.track import Leg, Track, apart_from, common, meets, together, within

# One point, as a place in each element that it touches.
Point = tuple[Place, ...]


def meanings(
    state: State, body: Train, said: Mention, length: Length | None = None, coupled: Iterable[Train] = ()
) -> list[Found]:
    """Each place that the words fit and that the record allows, in the order that the body would reach them."""
    length = length or consist_length(state, body)
    order, points = running(state, body.number), points_meant(state.territory, said)
    unmoved = [point for point in points if order or not has_moved(state, body, point, length)]
    # What it has coupled to may have been found reaching beyond its order.
    on_record = merged(state.territory, consist_could_be_on(state, body), *(each.under for each in coupled))
    if not (order or is_being_assisted(state, body)) and (workers := _behind_it(state, body)):
        on_record = apart_from(on_record, workers)
    fitted = {point: each for point in unmoved if (each := _fitted(state, body, order, point, length, on_record))}
    # These are only signs, so they cannot choose between two meanings.
    if order and all(_has_pushed(state, body, order, point, each, length) for point, each in fitted.items()):
        return []
    found = list(fitted.values())
    if found and not order and all(has_pushed_another(state, body, each) for each in found):
        return []
    if between := gaps(state, body):
        wider = merged(state.territory, on_record, between)
        covers = (lying(state.territory, each.place, None, length.or_less(1), wider) for each in found)
        found = [evolve(a, under=merged(state.territory, a.under, b)) for a, b in zip(found, covers, strict=True)]
    if not (found or order):
        found = [each for point in points if (each := _shifted(state, body, point, length))]
    return sorted(found, key=lambda each: _distance(body, order, each.place))


def locate(state: State, body: Train, said: Mention, length: Length | None = None) -> Found | Overrun:
    return conclude(state, body, said, meanings(state, body, said, length), length)


def conclude(
    state: State, body: Train, said: Mention, found: list[Found], length: Length | None = None
) -> Found | Overrun:
    if not found:
        most = max(consist_length(state, body).most, length.most if length else 0)
        return overrun(state, body, str(said), as_reported(state.territory, said), most)
    if len(found) == 1:
        return found[0]
    order = running(state, body.number)
    on_its_way = [each for each in found if order and each.place.span in order.elements]
    is_a_board = isinstance(said, Named) and said.part is Part.BOARD
    if order is None or (len(on_its_way) > 1 and (order.two_way or not is_a_board)):
        raise ambiguous(state.territory, said, tuple(each.place for each in found))
    return _all_of(state, body, order, found)


@lru_cache(maxsize=4096)
def points_meant(territory: Territory, said: Mention) -> tuple[Point, ...]:
    """Each starts with the place that touches all the others."""
    places = [twin for place in as_reported(territory, said) for twin in twins(territory, place)]
    points: list[Point] = []
    for place in sorted(places, key=lambda each: -len(twins(territory, each))):
        if not any(same_place(territory, point[0], place) for point in points):
            points.append(twins(territory, place))
    return tuple(points)


def is_either_road(territory: Territory, points: tuple[Point, ...]) -> bool:
    """Whether they are one km alongside a loop, for which the language has no surer words."""
    yards = {territory.location_of(point[0].span) for point in points}
    kms = {(point[0].span.line, point[0].metre) for point in points}
    return len(points) > 1 and len(kms) == len(yards) == 1 and None not in yards


def _behind_it(state: State, body: Train) -> Track:
    """Where workers went on because it, or the train that lost it, had passed."""
    joints = state.ledger.sharing(body.number).items()
    return together(*(kept_to(state.occupancies[other]) for other, basis in joints if basis is Basis.BEHIND))


def _fitted(state: State, body: Train, order: Order | None, point: Point, length: Length, track: Track) -> Found | None:
    territory, facings = state.territory, dict(_facings(state, body, order, point, length))
    if has_filled_a_road(state, body, point[0], facings.get(point[0]), length, track):
        return None
    length = length if body.loco else length.or_less(1)  # vehicles may be in pieces, and named by any part
    if facings:
        # Whatever it has lost since, a head that has only gone forward has room behind it for all that it had.
        needed = body.measure.most if order and has_gone_back(body, order, facings) else body.measure.least
        length = evolve(length, least=max(length.least, min(needed, length.most)))
    room = _room(state, body, order, point[0], is_faced=bool(facings))
    covers = {place: lying(territory, place, facings.get(place), length, track, room) for place in facings or point}
    if not (under := merged(territory, *covers.values())):
        return None
    if short := _at_the_first_limit(state, body, point[0], length, track) or _as_before(state, body, order, point[0]):
        return Found(point[0], merged(territory, under, short), facings.get(point[0]), is_exact=False)
    # If the record has more of the road than the limit allows, a length that is given later would be fitted to that.
    hides_the_limit = room is not None and metres_on(point[0].span, track) > room
    if not facings:
        place = _as_reached(state, body, order, point, track)
        is_exact = place.metre is not None or under == lying(territory, place, None, length, track)
        is_measured = length.is_known or (body.measure.is_known and length.most <= body.measure.most)
        return Found(place, under, is_exact=is_exact and (is_measured or not hides_the_limit))
    # A route round a ring can pass a point both ways, and then the point does not say which way the train faces.
    fitting = tuple(place for place in facings if covers[place])
    passes = {order.limits.route.offset(place.span, place.metre) for place in fitting} if order else {0}
    place = _as_reached(state, body, order, point if len(fitting) == len(facings) else fitting, track)
    return Found(place, under, facings.get(place) if len(passes) == 1 else None, is_exact=not hides_the_limit)


def _has_pushed(state: State, train: Train, order: Order, point: Point, found: Found, length: Length) -> bool:
    if not portions_left(state, order):
        return False
    facings = dict(_facings(state, train, order, point, length))
    return may_have_pushed(state, train, order, point, facings) or leaves_no_room(state, train, order, found)


def _room(state: State, body: Train, order: Order | None, place: Place, is_faced: bool) -> int | None:
    """A body in tow has the same limits as its train. A head that has gone forward is not kept by its start."""
    if order and is_faced and place.span != order.limits.end.span:
        return None
    return room_on(order or (state.rescuer_of(body.number) if towing(state, body) else None), place)


def _as_before(state: State, body: Train, order: Order | None, place: Place) -> Track:
    """It was said to be on that road when a limit kept it partly out, and it may not have moved."""
    was = order.stood if order else body.place
    if (was.span, was.metre, place.metre) != (place.span, None, None) or not (order or is_being_assisted(state, body)):
        return ()
    is_partly_out = body.doubt is not None or not within([place.span], body.under)
    return body.under if is_partly_out and meets([place.span], body.under) else ()


def _at_the_first_limit(state: State, train: Train, place: Place, length: Length, track: Track) -> Track:
    """With a next order in hand, it may still have drawn into a road only as far as the first allowed."""
    limits = (each.limits.end for each in state.orders_of(train.number)[:-1])
    limit = next((each for each in limits if each.span == place.span and each.metre is not None), None)
    return lying(state.territory, limit, None, length.or_less(1), track) if limit and place.metre is None else ()


def _facings(
    state: State, body: Train, order: Order | None, point: Point, length: Length
) -> Iterator[tuple[Place, bool]]:
    """Nothing, unless it is certain which end the crew would call the head."""
    if order is None:
        if body.down is not None and not is_being_assisted(state, body):
            yield from ((place, body.down) for place in point if place.span.line == body.place.span.line)
        return
    route = order.limits.route
    on_route = [place for place in point if route.offset(place.span, place.metre) is not None]
    is_turning = may_turn(order) or (body.down is None and body.rear is None)
    # Within its own length of a reversal, or where it stood on either road, the place may be that of either end.
    stood_there = any(is_on(each, body.under) for each in point) and not state.overran(body.number)
    is_near = is_turning and (stood_there or any(_offset(order, each) < length.most for each in on_route))
    if not (order.two_way or is_near):
        yield from ((place, route.leg(place.span).down) for place in on_route)
    if not (order.two_way or may_turn(order) or on_route) and body.down is not None:
        yield from _as_it_stood(state.territory, body, order, point)


def _as_it_stood(territory: Territory, train: Train, order: Order, point: Point) -> Iterator[tuple[Place, bool]]:
    """A head that is off its route, on track where the train stood, has rolled there and still faces the way it did."""
    route = order.limits.route
    behind = run(territory, route.legs[0].reverse(), route.start, WITHOUT_END, train.under).track
    beyond = run(territory, route.legs[-1], route.end, WITHOUT_END, train.under).track
    for place in (each for each in point if is_on(each, behind) != is_on(each, beyond)):
        toward_the_start = []
        for leg in (Leg(place.span, True), Leg(place.span, False)):
            ahead = run(territory, leg, leg.exit if place.metre is None else place.metre, WITHOUT_END, train.under)
            toward_the_start += [leg.down] * is_on(order.stood, ahead.track)
        if len(toward_the_start) == 1:
            yield place, toward_the_start[0] == is_on(place, behind)


def _offset(order: Order, place: Place) -> int:
    route = order.limits.route
    return route.offset(place.span, route.leg(place.span).entry if place.metre is None else place.metre) or 0


def _shifted(state: State, body: Train, point: Point, length: Length) -> Found | None:
    """A body that is not quite where it was does no harm, if it is on track of its own whichever way it faces."""
    territory, held, rear = state.territory, state.track_of(body.number), body.rear
    if state.ledger.sharing(body.number) or standing_against(state, body):
        return None
    if rear and rear.leg.span in held:
        held = ahead_of(territory, rear, held)
    place = _as_reached(state, body, None, point, held)
    down = body.down if place.span.line == body.place.span.line else None
    # It is not where the record has it, so the record cannot cut its cover short.
    cover = anywhere(territory, place, length.most, down)
    if not (cover and within(cover, held)):
        return None
    # An order that is already compiled starts where it was, and it will have to get back there.
    return Found(place, held if state.order_of(body.number) else cover, down)


def _as_reached(state: State, body: Train, order: Order | None, point: Point, track: Track) -> Place:
    """A km on the edge of two elements is in the one that the body reached first."""
    if len(point) == 1:
        return point[0]
    own = [each for each in point if is_on(each, track) or (order and each.span in order.elements)]
    rescuer = state.rescuer_of(body.number) if towing(state, body) else None
    places = sorted(own, key=lambda each: (_distance(body, order, each), _distance(body, rescuer, each)))
    return next((one for one in places if all(same_place(state.territory, one, each) for each in places)), point[0])


def _distance(body: Train, order: Order | None, place: Place) -> tuple[int, int]:
    """In elements from where it started, and then in metres along the route."""
    if order is None or order.yard:
        return bool(order and place.span not in order.yard), place.span != body.place.span
    route = order.limits.route
    if place.span not in route.elements:
        return len(route.elements), 0
    start = route.elements.index(order.stood.span) if order.stood.span in route.elements else 0
    return abs(route.elements.index(place.span) - start), route.offset(place.span, place.metre) or 0


def _all_of(state: State, train: Train, order: Order, found: list[Found]) -> Found:
    """With the route between them, since its next order will start from the first."""
    route = order.limits.route
    offsets = [at for each in found if (at := route.offset(each.place.span, each.place.metre)) is not None]
    # One that is off the route is joined to it by the track where the train stood.
    stood = train.under if offsets and len(offsets) < len(found) else ()
    between = route.between(0 if stood else min(offsets), max(offsets)).pieces if offsets else ()
    between = common(between, could_be_on(state, train)) if stood else between
    under = merged(state.territory, stood, between, *(each.under for each in found))
    down = found[0].down if all(each.down is not None for each in found) else None
    return Found(found[0].place, under, down, tuple(each.place for each in found[1:]), is_exact=False)
