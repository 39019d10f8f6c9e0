"""What a body could be covering, given its place, its length and the way that it faces."""

from functools import lru_cache

from attrs import frozen

from safeworking.rules.records.authorities import Order
from safeworking.rules.records.lengths import Length
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place, twins
from safeworking.territory.stretches import leaves_the_territory, merged, run
from safeworking.territory.track import Leg, Span, Track, contains


@frozen
class Found:
    """A report that agrees with the record."""

    place: Place
    under: Track
    down: bool | None = None
    # Other places that the same words fit. `under` takes in them all.
    or_at: tuple[Place, ...] = ()
    # Whether `under` is no more than the place and the length imply.
    is_exact: bool = True


@lru_cache(maxsize=4096)
def lying(
    territory: Territory, place: Place, down: bool | None, length: Length, within: Track, room: int | None = None
) -> Track:
    """Nothing, if it cannot fit `within`. With `down` None, its head could be at either end.

    On a road, it is drawn in as far as it can be. `room` is how far that is, if a limit makes it less than it seems.
    """
    ways = (True, False) if down is None else (down,)
    if place.metre is not None:
        runs = [run(territory, Leg(place.span, not way), place.metre, length.most, within) for way in ways]
        fits = any(each.metres >= max(1, length.least) for each in runs)
        return merged(territory, *(each.track for each in runs)) if fits else ()
    if not (usable := tuple(span for span in within if contains(place.span, span))):
        return ()
    road = Span(place.span.line, usable[0].start, usable[-1].end, place.span.road)
    overhang = length.most - min(room or road.length, *(span.length for span in usable))
    runs = [run(territory, Leg(place.span, not way), road.start if way else road.end, overhang, within) for way in ways]
    fits = road.length + sum(each.metres for each in runs) >= length.least
    return merged(territory, usable, *(each.track for each in runs)) if fits else ()


def lying_about(territory: Territory, place: Place, down: bool | None, length: Length, within: Track) -> Track:
    """The same, on any road or line that meets at the place, since a km there does not say which."""
    sides = _sides(territory, place, down) if place.metre is not None else {place}
    return merged(territory, *(lying(territory, each, down, length, within) for each in sides))


def anywhere(territory: Territory, place: Place, length: int, down: bool | None = None, room: int = 0) -> Track:
    """With nothing else to go by: down every branch, whoever holds it."""
    ways = (True, False) if down is None else (down,)
    if place.metre is not None:
        starts = ((Leg(p.span, not way), p.metre or 0) for p in _sides(territory, place, down) for way in ways)
        return merged(territory, *(run(territory, leg, metre, length).track for leg, metre in starts))
    legs = [Leg(place.span, not way) for way in ways]
    overhang = length - (room or place.span.length)
    return merged(territory, (place.span,), *(run(territory, leg, leg.exit, overhang).track for leg in legs))


def could_span(territory: Territory, one: Place, others: tuple[Place, ...], length: Length) -> bool:
    """Whether a body could have an end at each of two kms, by any way between them."""
    queue = [(Leg(p.span, way), p.metre or 0, 0) for p in _sides(territory, one, None) for way in (True, False)]
    while queue:
        leg, metre, gone = queue.pop()
        ahead = (leg.distance(metre, each.metre or 0) for each in others if each.span == leg.span)
        if any(distance >= 0 and length.least <= gone + distance <= length.most for distance in ahead):
            return True
        if (gone := gone + leg.distance(metre, leg.exit)) <= length.most:
            queue += [(step, step.entry, gone) for step in territory.onward(leg)]
    return False


def _sides(territory: Territory, place: Place, down: bool | None) -> set[Place]:
    """At a set of points, every road and line that meets there. A direction is on its own element's line."""
    around = {each for twin in twins(territory, place) for each in twins(territory, twin)}
    return {each for each in around if down is None or each.span.line == place.span.line}


def is_on(place: Place, track: Track) -> bool:
    parts = (span for span in track if contains(place.span, span))
    return any(place.metre is None or span.start <= place.metre <= span.end for span in parts)


def room_on(order: Order | None, place: Place) -> int | None:
    """On a road that a limit cuts short, a train has only the part within its limits."""
    pieces = order.pieces if order and place.metre is None else ()
    return next((each.length for each in pieces if contains(place.span, each) and each != place.span), None) or None


def way_out(territory: Territory, place: Place) -> Leg | None:
    """The last leg of the line, if the place is on a road at a boundary where the line ends."""
    location = territory.location_of(place.span)
    exits = (location.exit(down) for down in (True, False) if location and place.span in location.roads)
    return next((leg for leg in exits if leaves_the_territory(territory, leg)), None)


def on_entering(territory: Territory, place: Place, length: int) -> Track:
    """At the end of a line its tail is outside; anywhere else, on either side."""
    outward = way_out(territory, place)
    return anywhere(territory, place, length, None if outward is None else not outward.down)
