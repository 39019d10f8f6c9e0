"""The geometry of a TOA behind a train."""

from attrs import evolve

from safeworking.rules.state import Rear
from safeworking.territory.layout import Territory
from safeworking.territory.routes import Route
from safeworking.territory.track import Span, Track, across_all_roads, common, meets
from safeworking.territory.walks import lies_ahead


def has_passed(territory: Territory, rear: Rear, site: Route) -> bool:
    """Whether both ends of the worksite are at or behind the rear."""
    back = rear.leg.reverse()

    def is_behind(span: Span, metre: int) -> bool:
        # A worksite takes in both roads of a loop.
        span = back.span if evolve(span, road=back.span.road) == back.span else span
        return (span, metre) == (back.span, rear.metre) or lies_ahead(territory, back, rear.metre, span, metre)

    return is_behind(site.elements[0], site.start) and is_behind(site.elements[-1], site.end)


def behind_the_rear(limits: Route, rear: Rear) -> Track:
    """Where the workers may be: all of their limits, unless the rear lies within them."""
    for leg in limits.legs:
        is_alongside = evolve(leg.span, road=rear.leg.span.road) == rear.leg.span
        if is_alongside and (offset := limits.offset(leg.span, rear.metre)) is not None:
            limits = limits.between(*((0, offset) if leg.down == rear.leg.down else (offset, limits.length)))
            break
    return across_all_roads(limits.pieces)


def leads_away(route: Route, rear: Rear, toa: Track, site: Route) -> bool:
    """Whether the route ahead misses the worksite and, once out of the TOA, stays out. Lines can form a ring."""
    ahead = route.between(route.offset(rear.leg.span, rear.metre) or 0, route.length)
    left = False
    for leg, piece in zip(ahead.legs, ahead.pieces, strict=True):
        for part in common([piece], toa):
            if left or (part.start != piece.start if leg.down else part.end != piece.end):
                return False
        left = left or sum(part.length for part in common([piece], toa)) < piece.length
    return not meets(ahead.pieces, site.pieces)
