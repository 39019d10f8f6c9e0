"""Which elements a stopped train could be covering."""

from collections.abc import Collection

from safeworking.rules.state import Order, Train
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place, same_place
from safeworking.territory.routes import Route
from safeworking.territory.track import Leg, Span, Track, together
from safeworking.territory.walks import reach


def behind_head(territory: Territory, route: Route, place: Place, length: int, held: Collection[Span]) -> set[Span]:
    """On a road, the head is at the far end."""
    head = route.last_metre(place.span) if place.metre is None else place.metre
    return reach(territory, route.leg(place.span).reverse(), head, length, held)


def either_side(
    territory: Territory, place: Place, length: int, held: Collection[Span] | None, room: int | None = None
) -> set[Span]:
    """For a train whose head could be at either end. `room` is how much of a road it could use."""
    covered = set()
    for leg in (Leg(place.span, True), Leg(place.span, False)):
        if place.metre is None:
            overhang = length - (place.span.length if room is None else room)
            covered |= reach(territory, leg, leg.exit, overhang, held)
        else:
            covered |= reach(territory, leg, place.metre, length, held)
    return covered


def covered_under(territory: Territory, order: Order, train: Train, place: Place, length: int, held: Track) -> Track:
    """For a train that has come to this place on this order."""
    route = order.limits.route
    if not order.two_way and route.offset(place.span, place.metre) is not None:
        covered = behind_head(territory, route, place, length, held)
    else:
        pieces = dict(zip(route.elements, route.pieces, strict=True))
        covered = either_side(territory, place, length, held, pieces.get(place.span, place.span).length)
    if just_turned(order, place, length) or same_place(territory, place, order.stood):
        covered.update(span for span in train.under if span in held)
    return together(covered)


def just_turned(order: Order, place: Place, length: int) -> bool:
    """Within its own length of a reversal, the place given may be that of either end."""
    return order.turns and (order.limits.route.offset(place.span, place.metre) or 0) < length


def entering_cover(territory: Territory, place: Place, length: int) -> Track:
    """For a train that has just come in. At the end of a line its tail is outside; anywhere else, on either side."""
    location = territory.location_of(place.span)
    for outer in (location.exit(down) for down in (True, False) if location and place.metre is None):
        if location and location.entry.boundary and not territory.onward(outer):
            return together(either_side(territory, place, length, {outer.span}))
    return together(either_side(territory, place, length, None))
