"""Which way a place lies, found without walking the whole railway."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache

from safeworking.territory.layout import Territory
from safeworking.territory.track import Leg, Span

# A run of one line between junctions, travelled one way. Each junction's yard is one by itself.
Corridor = tuple[object, bool]


def leading_into(territory: Territory, spans: Iterable[Span]) -> Callable[[Leg], bool]:
    """A test that passes every leg from which a train could reach one of these elements, and few others."""
    corridor_of, feeders = _corridors(territory)
    furthest: dict[Corridor, float] = {}
    for leg in (Leg(span, down) for span in spans for down in (True, False)):
        corridor = corridor_of[leg.span], leg.down
        furthest[corridor] = max(_along(leg), furthest.get(corridor, float("-inf")))
    queue = list(furthest)
    while queue:
        for feeder in feeders.get(queue.pop(), ()):
            if furthest.get(feeder) != float("inf"):
                furthest[feeder] = float("inf")
                queue.append(feeder)
    return lambda leg: _along(leg) <= furthest.get((corridor_of[leg.span], leg.down), float("-inf"))


def _along(leg: Leg) -> int:
    return leg.entry if leg.down else -leg.entry


@lru_cache(maxsize=16)
def _corridors(territory: Territory) -> tuple[dict[Span, object], dict[Corridor, set[Corridor]]]:
    visits = Counter(stop.home.name for line in territory.lines.values() for stop in line.stops)
    corridor_of: dict[Span, object] = {}
    run = 0
    for span in sorted(territory.elements, key=lambda each: (each.line, each.start)):
        junction = visits[territory.elements[span].location or ""] > 1
        before = next(reversed(corridor_of), span)
        # Two elements are in one run only if they abut on one line.
        run += junction or before.line != span.line or span.start > before.end
        corridor_of[span] = territory.elements[span].location if junction else run
    feeders: dict[Corridor, set[Corridor]] = {}
    for leg, onward in territory.links.items():
        for step in onward:
            if (here := (corridor_of[leg.span], leg.down)) != (there := (corridor_of[step.span], step.down)):
                feeders.setdefault(there, set()).add(here)
    return corridor_of, feeders
