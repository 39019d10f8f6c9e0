"""The geometry of a TOA behind a train."""

from safeworking.rules.state import Rear
from safeworking.territory.layout import Territory
from safeworking.territory.routes import Route
from safeworking.territory.track import Track, common, meets
from safeworking.territory.walks import lies_ahead


def has_passed(territory: Territory, rear: Rear, site: Route) -> bool:
    """Whether both ends of the worksite are at or behind the rear."""
    back = rear.leg.reverse()
    return all(
        (span, metre) == (back.span, rear.metre) or lies_ahead(territory, back, rear.metre, span, metre)
        for span, metre in ((site.elements[0], site.start), (site.elements[-1], site.end))
    )


def leads_away(ahead: Route, toa: Track, site: Route) -> bool:
    """Whether a route misses the worksite and, once out of the TOA, stays out. Lines can form a ring."""
    left = False
    for leg, piece in zip(ahead.legs, ahead.pieces, strict=True):
        for part in common([piece], toa):
            if left or (part.start != piece.start if leg.down else part.end != piece.end):
                return False
        left = left or sum(part.length for part in common([piece], toa)) < piece.length
    return not meets(ahead.pieces, site.pieces)
