"""Track to the metre. Each span here lies within one element, and is on that element's road."""

from functools import lru_cache
from typing import NamedTuple

from safeworking.territory.layout import Territory
from safeworking.territory.track import Leg, Span, Track, contains, meets, together

WITHOUT_END = 10**9


class Run(NamedTuple):
    track: Track
    # How far the longest way gets. Beyond a boundary there is always room.
    metres: int


@lru_cache(maxsize=4096)
def element_of(territory: Territory, span: Span) -> Span:
    return span if span in territory.elements else territory.elements_under([span])[0]


@lru_cache(maxsize=4096)
def elements_of(territory: Territory, track: Track) -> Track:
    return together(element_of(territory, span) for span in track if span.length)


@lru_cache(maxsize=4096)
def merged(territory: Territory, *tracks: Track) -> Track:
    """The same metres, in as few spans as will do."""
    by_element: dict[Span, list[Span]] = {}
    for span in together(*tracks):
        if not span.length:
            continue
        parts = by_element.setdefault(element_of(territory, span), [])
        if parts and span.start <= parts[-1].end:
            parts[-1] = Span(span.line, parts[-1].start, max(span.end, parts[-1].end), span.road)
        else:
            parts.append(span)
    return together(*by_element.values())


@lru_cache(maxsize=4096)
def run(territory: Territory, leg: Leg, metre: int, distance: int, within: Track | None = None) -> Run:
    """The track for some distance ahead of a point, down every branch, without leaving `within`."""
    spans, furthest = [], 0
    queue, seen = [(leg, metre, distance)], set()
    while queue:
        leg, metre, left = queue.pop()
        length = max(0, min(left, leg.distance(metre, _as_far_as(leg, metre, within))))
        end = metre + length if leg.down else metre - length
        spans.append(Span(leg.span.line, min(metre, end), max(metre, end), leg.span.road))
        left -= length
        furthest = max(furthest, distance - left)
        if left > 0 and end == leg.exit:
            furthest = distance if leaves_the_territory(territory, leg) else furthest
            for step in territory.onward(leg):
                # With no end to the distance, one visit to each leg is all that a ring can be given.
                if (key := (step, left if distance < WITHOUT_END else 0)) not in seen:
                    seen.add(key)
                    queue.append((step, step.entry, left))
    return Run(merged(territory, tuple(spans)), furthest)


def widened(territory: Territory, track: Track, metres: int) -> Track:
    ends = (
        (Leg(element_of(territory, span), down), span.end if down else span.start)
        for down in (True, False)
        for span in track
    )
    return merged(territory, track, *(run(territory, leg, metre, metres).track for leg, metre in ends))


def touches(territory: Territory, one: Track, other: Track) -> bool:
    return meets(one, other) or meets(widened(territory, one, 1), other)


def leaves_the_territory(territory: Territory, leg: Leg) -> bool:
    location = None if territory.onward(leg) else territory.location_of(leg.span)
    return location is not None and location.entry.boundary


def runs_out(territory: Territory, track: Track) -> bool:
    """Whether it reaches the end of a line, so that what lies on it may be partly outside the territory."""
    ends = ((Leg(element_of(territory, span), down), span) for span in track for down in (True, False))
    return any(leaves_the_territory(territory, leg) and leg.exit in (span.start, span.end) for leg, span in ends)


def _as_far_as(leg: Leg, metre: int, within: Track | None) -> int:
    if within is None:
        return leg.exit
    for span in within:
        if span.start <= metre <= span.end and contains(leg.span, span):
            return span.end if leg.down else span.start
    return metre
