"""Stretches of track in whole metres, and the one definition of overlap."""

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum

from attrs import frozen

MAX_KM = 20_000


class Road(StrEnum):
    ALL = "all"
    MAIN = "main"
    LOOP = "loop"


@frozen(cache_hash=True)
class Span:
    """The metres from `start` up to, but not including, `end`."""

    line: str
    start: int
    end: int
    road: Road = Road.ALL

    @property
    def length(self) -> int:
        return self.end - self.start


Track = tuple[Span, ...]
# The lowest and highest metres of some track, and its lines.
Extent = tuple[int, int, set[str]]


def overlaps(a: Span, b: Span) -> bool:
    """Whether some metre of some road lies in both. Spans that only touch do not overlap."""
    return (
        a.start < b.end
        and b.start < a.end
        and a.line == b.line
        and (a.road is Road.ALL or b.road is Road.ALL or a.road is b.road)
    )


def contains(outer: Span, inner: Span) -> bool:
    return (
        outer.start <= inner.start
        and inner.end <= outer.end
        and outer.line == inner.line
        and (outer.road is Road.ALL or outer.road is inner.road)
    )


def meets(one: Iterable[Span], other: Track) -> bool:
    for a in one:
        for b in other:
            if overlaps(a, b):
                return True
    return False


def extent(track: Track) -> Extent:
    starts, ends = [span.start for span in track], [span.end for span in track]
    return (min(starts), max(ends), {span.line for span in track}) if track else (0, 0, set())


def within(inner: Iterable[Span], outer: Track) -> bool:
    return all(any(contains(big, small) for big in outer) for small in inner)


def common(one: Iterable[Span], other: Track) -> Track:
    """The parts of `one` that `other` also covers."""
    return tuple(
        Span(a.line, max(a.start, b.start), min(a.end, b.end), a.road) for a in one for b in other if overlaps(a, b)
    )


def apart_from(one: Iterable[Span], other: Track) -> Track:
    """The parts of `one` that `other` does not cover."""
    parts = list(one)
    for b in other:
        cut = [a for a in parts if overlaps(a, b)]
        parts = [a for a in parts if a not in cut]
        parts += [Span(a.line, a.start, b.start, a.road) for a in cut if a.start < b.start]
        parts += [Span(a.line, b.end, a.end, a.road) for a in cut if b.end < a.end]
    return together(parts)


def together(*tracks: Iterable[Span]) -> Track:
    """Each span once, in a fixed order, so that equal track compares equal."""
    return tuple(sorted({span for track in tracks for span in track}, key=_position))


def across_all_roads(spans: Iterable[Span]) -> Track:
    """The same metres on every road, with neighbouring spans joined."""
    joined: list[Span] = []
    for span in together(span for span in spans if span.length):
        last = joined[-1] if joined else None
        if last and last.line == span.line and span.start <= last.end:
            joined[-1] = Span(last.line, last.start, max(last.end, span.end))
        else:
            joined.append(Span(span.line, span.start, span.end))
    return tuple(joined)


def _position(span: Span) -> tuple[str, int, int, str]:
    return span.line, span.start, span.end, span.road


@frozen(cache_hash=True)
class Leg:
    """An element, travelled one way. Down is the way that its kilometres rise."""

    span: Span
    down: bool

    @property
    def entry(self) -> int:
        return self.span.start if self.down else self.span.end

    @property
    def exit(self) -> int:
        return self.span.end if self.down else self.span.start

    def reverse(self) -> "Leg":
        return Leg(self.span, not self.down)

    def distance(self, start: int, end: int) -> int:
        """Metres forward from `start` to `end`; negative if `end` is behind."""
        return end - start if self.down else start - end


def metres(km: Decimal) -> int:
    """Raises ValueError for a figure that no kilometre post could show."""
    if not km.is_finite() or km.copy_abs() > MAX_KM:
        raise ValueError(f"must be a number within {MAX_KM:,} km of zero")
    if km != round(km, 3):
        raise ValueError("must be whole metres, with at most three decimals")
    return int(km * 1000)


def km(metre: int) -> str:
    whole, part = divmod(abs(metre), 1000)
    return f"{'-' if metre < 0 else ''}{whole}.{part:03}"
