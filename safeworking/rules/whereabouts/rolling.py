"""Signs that a body has rolled, in words that could otherwise be made to fit the track that it could be on."""

from collections.abc import Collection

from attrs import evolve

from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import is_being_assisted
from safeworking.rules.whereabouts.track_under import anywhere, could_span, is_on, room_on
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place, same_place, twins
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Span, Track, common, within


def has_moved(state: State, body: Train, point: tuple[Place, ...], length: Length) -> bool:
    """Whether the words cannot be true of a body that stands at a known place."""
    was, place = body.place, point[0]
    if body.doubt is not None or is_being_assisted(state, body):
        return False
    least = min(length.least, body.measure.least)
    if was.metre is None:
        return body.down is not None and all(each.span != was.span for each in point)
    if place.metre is None:
        return _is_off_the_road(state.territory, body, was, body.under, place.span, least)
    return bool(body.loco) and _is_neither_end(state.territory, body, point, least)


def has_left(territory: Territory, body: Train, was: Place, stood: Track, place: Place) -> bool:
    """Whether a body that an order could have moved is not where it stood, whichever end the place is that of."""
    point = twins(territory, place)
    if not any(is_on(each, stood) for each in point):
        return True
    if body.doubt is None and was.metre is not None and place.metre is None:
        return _is_off_the_road(territory, body, was, stood, place.span, body.measure.least)
    is_exact = bool(body.loco) and body.doubt is None and None not in (was.metre, place.metre)
    return is_exact and _is_neither_end(territory, evolve(body, place=was, down=None), point, body.measure.least)


def has_filled_a_road(state: State, body: Train, place: Place, down: bool | None, length: Length, track: Track) -> bool:
    """The record has too little of the road for it, and to be in clear there it would have to leave its track."""
    territory, road, order = state.territory, place.span, running(state, body.number)
    if place.metre is not None or metres_on(road, track) >= min(length.least, room_on(order, place) or road.length):
        return False
    # Workers may have gone on behind its rear, on the same road.
    is_passed = body.rear is not None and body.rear.leg.span == road
    # A limit may have let it draw in only so far, and it has said so before.
    if (body.place.span, body.place.metre) == (road, None) and not (order and is_passed):
        return False
    return is_passed or not within(anywhere(territory, place, length.most, down), elements_of(territory, track))


def has_gone_back(train: Train, order: Order, places: Collection[Place]) -> bool:
    """Its head is short of where it was last reported, so its tail may have gone back too."""
    route, was = order.limits.route, train.place
    now = [at for each in places if (at := along(route, each, furthest=True)) is not None]
    if not now:
        return train.doubt is None and all((each.span, each.metre) != (was.span, was.metre) for each in places)
    before = None if train.down is None else along(route, was, furthest=False)
    return before is not None and max(now) < before


def along(route: Route, place: Place, furthest: bool) -> int | None:
    """A head on a road may be anywhere on it."""
    if place.metre is not None or place.span not in route.elements:
        return route.offset(place.span, place.metre)
    index = route.elements.index(place.span)
    return sum(piece.length for piece in route.pieces[: index + furthest])


def _is_off_the_road(territory: Territory, body: Train, was: Place, stood: Track, road: Span, least: int) -> bool:
    """It stood at a km, with too little of it on that road, or with its head on another element."""
    is_head_known = body.down is not None and body.place == was
    if is_head_known and all(each.span != road for each in twins(territory, was)):
        return True
    return metres_on(road, stood) < min(least, road.length)


def _is_neither_end(territory: Territory, train: Train, point: tuple[Place, ...], least: int) -> bool:
    was = train.place
    if any(same_place(territory, was, each) or each.metre == was.metre for each in point):
        return False
    return train.down is not None or not could_span(territory, was, point, Length(least, train.measure.most))


def metres_on(road: Span, track: Track) -> int:
    return sum(span.length for span in common([road], track))
