"""Which elements a stopped train could be covering."""

from collections.abc import Collection

from safeworking.territory.layout import Territory
from safeworking.territory.places import Place
from safeworking.territory.routes import Route
from safeworking.territory.track import Leg, Span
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
