"""The geometry of a TOA behind a train."""

from attrs import evolve

from safeworking.rules.records.bodies import Rear
from safeworking.territory.layout import Territory
from safeworking.territory.places import Km, Place
from safeworking.territory.planning import offset_on
from safeworking.territory.routes import Route
from safeworking.territory.track import Span, Track, common, meets
from safeworking.territory.walks import lies_ahead


def has_passed(territory: Territory, rear: Rear, site: Route) -> bool:
    """Whether both ends of the worksite are at or behind the rear."""
    back = rear.leg.reverse()

    def is_passed(span: Span, metre: int) -> bool:
        # A worksite takes in both roads of a loop.
        span = back.span if evolve(span, road=back.span.road) == back.span else span
        return (span, metre) == (back.span, rear.metre) or lies_ahead(territory, back, rear.metre, span, metre)

    return is_passed(site.elements[0], site.start) and is_passed(site.elements[-1], site.end)


def behind_the_rear(limits: Route, rear: Rear) -> Route:
    """Where the workers may be: all of their limits, unless the rear lies within them."""
    for leg in limits.legs:
        is_alongside = evolve(leg.span, road=rear.leg.span.road) == rear.leg.span
        if is_alongside and (offset := limits.offset(leg.span, rear.metre)) is not None:
            return limits.between(*((0, offset) if leg.down == rear.leg.down else (offset, limits.length)))
    return limits


def is_behind(territory: Territory, rear: Rear, limits: Route, site: Route) -> bool:
    """On a ring everything is behind a train in the end, so it must be so within the workers' own limits too."""
    part = behind_the_rear(limits, rear)
    ends = (Place(Km(at), span, at) for span, at in ((site.elements[0], site.start), (site.elements[-1], site.end)))
    return has_passed(territory, rear, site) and all(offset_on(territory, part, end) is not None for end in ends)


def still_to_run(route: Route, rear: Rear) -> Track:
    return route.between(route.offset(rear.leg.span, rear.metre) or 0, route.length).pieces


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
