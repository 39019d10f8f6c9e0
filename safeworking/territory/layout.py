"""The track that a survey describes: its elements, and which leads to which.

          section   throat    roads     throat   section
        ----------[--------<=========>--------]----------
                  board                   board \\--------  a second line, at a junction

A yard is measured on the line that describes it. A second line starts at one of its boards.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from zoneinfo import ZoneInfo

from attrs import define, field, frozen

from safeworking.territory.survey import Entry, Stop, Survey
from safeworking.territory.track import Leg, Road, Span, Track, overlaps
from safeworking.text import fold, listed


class Kind(StrEnum):
    SECTION = "section"
    THROAT = "throat"
    ROAD = "road"


@frozen
class Element:
    span: Span
    kind: Kind
    name: str
    location: str | None = None


@frozen
class Location:
    entry: Entry
    yard: Span
    throats: Track
    roads: Track

    @property
    def name(self) -> str:
        return self.entry.name

    @property
    def elements(self) -> Track:
        """From the Up end to the Down end."""
        return (*self.throats[:1], *self.roads, *self.throats[1:])

    def exit(self, down: bool) -> Leg:
        """The last leg of the yard, for a train leaving that way."""
        return Leg(self.elements[-1 if down else 0], down)


@frozen
class Line:
    name: str
    stops: tuple[Stop, ...]
    sections: Track


@frozen(eq=False)
class Territory:
    survey: Survey
    zone: ZoneInfo
    lines: Mapping[str, Line]
    locations: Mapping[str, Location]
    elements: Mapping[Span, Element]
    links: Mapping[Leg, tuple[Leg, ...]]

    @property
    def name(self) -> str:
        return self.survey.name

    def onward(self, leg: Leg) -> tuple[Leg, ...]:
        """Where a train can go next without reversing."""
        return self.links.get(leg, ())

    def location_of(self, span: Span) -> Location | None:
        name = self.elements[span].location
        return self.locations[fold(name)] if name else None

    @cached_property
    def areas(self) -> tuple[str, ...]:
        """The control areas, if it is divided into any."""
        return tuple(dict.fromkeys(filter(None, (each.entry.area for each in self.locations.values()))))

    def areas_of(self, track: Track) -> tuple[str, ...]:
        """A section lies in the areas at both of its ends."""
        if not self.areas:
            return ()
        found = set()
        for span in self.elements_under(track):
            ends = (leg.span for down in (True, False) for leg in self.onward(Leg(span, down)))
            yards = map(self.location_of, (span,) if self.elements[span].location else ends)
            found |= {yard.entry.area for yard in yards if yard}
        return tuple(area for area in self.areas if area in found)

    def elements_under(self, track: Iterable[Span]) -> Track:
        found: dict[Span, None] = {}
        for span in track:
            along = self._along.get(span.line, [])
            first = bisect_left(along, span.start, key=lambda each: each.end)
            beyond = bisect_left(along, span.end, key=lambda each: each.start)
            found |= dict.fromkeys(each for each in along[first:beyond] if overlaps(each, span))
        return tuple(found)

    @cached_property
    def _along(self) -> dict[str, list[Span]]:
        lines: dict[str, list[Span]] = {}
        for span in sorted(self.elements, key=lambda each: each.start):
            lines.setdefault(span.line, []).append(span)
        return lines

    def describe(self, track: Track) -> str:
        """The elements that some track lies in, by name."""
        spans = sorted(self.elements_under(track), key=lambda span: (span.line, span.start))
        found = [self.elements[span] for span in spans]
        names: dict[Span, str] = {}
        for element in found:
            several = sum(other.location == element.location for other in found) > 2
            names[element.span] = f"{element.location} yard" if element.location and several else element.name
        phrases: list[str] = []
        for run in self._runs(spans):
            first, *rest = dict.fromkeys(names[span] for span in run)
            phrases += [f"everything from {first} to {rest[-1]}"] if len(rest) > 2 else [first, *rest]
        return listed(dict.fromkeys(phrases) or ["no track"])

    def _runs(self, spans: list[Span]) -> Iterator[list[Span]]:
        """Each is on one line with no gap, so that "everything from" names both its ends and no track that is free."""
        left, order = set(spans), {span: index for index, span in enumerate(spans)}
        for start in (each for each in spans if each in left):
            run = [start]
            left.remove(start)
            for span in run:
                beside = (leg.span for down in (True, False) for leg in self.onward(Leg(span, down)))
                joined = [each for each in beside if each in left and each.line == start.line]
                left -= {*joined}
                run += joined
            yield sorted(run, key=order.__getitem__)


def lay_out(survey: Survey) -> Territory:
    """`survey` must have passed its checks."""
    builder = _Builder()
    for line in survey.lines:
        for entry in line.entries:
            if not entry.joins:
                builder.add_yard(line.name, entry)
    lines = {fold(line.name): builder.add_line(line.name, line.entries) for line in survey.lines}
    return Territory(survey, ZoneInfo(survey.timezone), lines, builder.locations, builder.elements, builder.links)


@define
class _Builder:
    locations: dict[str, Location] = field(factory=dict)
    elements: dict[Span, Element] = field(factory=dict)
    links: dict[Leg, tuple[Leg, ...]] = field(factory=dict)

    def add_yard(self, line: str, entry: Entry) -> None:
        (up, down), (start, end) = entry.limits, entry.roads
        roads = tuple(Span(line, start, end, road) for road in (Road.MAIN, Road.LOOP)[: 2 if entry.loop else 1])
        throats = (Span(line, up, start), Span(line, end, down)) if entry.loop else ()
        self.locations[fold(entry.name)] = Location(entry, Span(line, up, down), throats, roads)
        for road in roads:
            self.elements[road] = Element(road, Kind.ROAD, f"{entry.name} {road.road}", entry.name)
        for throat, side in zip(throats, ("Up", "Down"), strict=False):
            self.elements[throat] = Element(throat, Kind.THROAT, f"{entry.name} {side} throat", entry.name)
            for road in roads:
                self.link(Leg(throat, side == "Up"), Leg(road, side == "Up"))

    def add_line(self, name: str, entries: tuple[Entry, ...]) -> Line:
        stops = tuple(Stop.of(e, self.locations[fold(e.name)].entry, e is entries[-1]) for e in entries)
        return Line(name, stops, tuple(self.add_sections(name, stops)))

    def add_sections(self, line: str, stops: tuple[Stop, ...]) -> Iterable[Span]:
        for before, after in pairwise(stops):
            span = Span(line, before.limits[1], after.limits[0])
            self.elements[span] = Element(span, Kind.SECTION, f"the {before.home.name}-{after.home.name} section")
            self.link(self.locations[fold(before.home.name)].exit(not before.flipped), Leg(span, True))
            self.link(self.locations[fold(after.home.name)].exit(after.flipped), Leg(span, False))
            yield span

    def link(self, first: Leg, second: Leg) -> None:
        for leg, following in ((first, second), (second.reverse(), first.reverse())):
            self.links[leg] = (*self.links.get(leg, ()), following)
