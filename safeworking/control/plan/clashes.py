"""Where a plan asks for something that a single line cannot do."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from attrs import frozen

from safeworking.control.plan.changes import Window
from safeworking.control.plan.paths import TrainPath, section_between, way
from safeworking.territory.layout import Location, Territory
from safeworking.territory.track import Span, Track
from safeworking.text import fold, listed


@frozen
class Clash:
    kind: str
    at: int
    paths: tuple[TrainPath, ...]
    # A section, or a location's yard.
    where: Span
    cause: str


class Visit(NamedTuple):
    start: int
    end: int
    path: TrainPath
    # The locations that it comes from and goes to; empty at the ends of its journey.
    came: str
    goes: str


def clashes(territory: Territory, paths: Iterable[TrainPath], windows: Sequence[Window] = ()) -> list[Clash]:
    sections: dict[Span, list[Visit]] = defaultdict(list)
    yards: dict[str, list[Visit]] = defaultdict(list)
    numbers: dict[str, list[Visit]] = defaultdict(list)
    for path in paths:
        names = ["", *(each.location for each in path.timings), ""]
        numbers[path.train].append(Visit(path.start, path.end, path, "", ""))
        for came, timing, goes in zip(names, path.timings, names[2:], strict=False):
            yards[timing.location].append(Visit(timing.arrive, timing.depart, path, came, goes))
        for a, b in pairwise(path.timings):
            visit = Visit(a.depart, b.arrive, path, a.location, b.location)
            sections[section_between(territory, a.location, b.location)].append(visit)
    found = [clash for span, visits in sections.items() for clash in _in_section(territory, span, visits)]
    found += [clash for name, visits in yards.items() for clash in _in_yard(territory.locations[fold(name)], visits)]
    found += [clash for window in windows for clash in _in_possession(territory, window, sections, yards)]
    for visit, others in (each for visits in numbers.values() for each in _overlapping(visits, touching=False)):
        yard = territory.locations[fold(visit.path.timings[0].location)].yard
        cause = f"Two trains are numbered {visit.path.train} at once."
        found.append(Clash("number", visit.start, (others[0].path, visit.path), yard, cause))
    return sorted(found, key=lambda clash: (clash.at, clash.cause))


def taken_by(territory: Territory, start: str, end: str) -> Track:
    """The elements of a possession: all that lies between two locations, or the yard of one."""
    if start == end:
        return territory.locations[fold(start)].elements
    inside = (
        span for span in way(territory, start, end).elements if territory.elements[span].location not in (start, end)
    )
    whole = (yard.elements if (yard := territory.location_of(span)) else (span,) for span in inside)
    return tuple(dict.fromkeys(span for elements in whole for span in elements))


def fits(path: TrainPath, location: Location) -> bool:
    """A train of unknown length is given the benefit of the doubt."""
    return (path.length or 0) <= (location.entry.loop or 0)


def _overlapping(visits: list[Visit], touching: bool) -> Iterator[tuple[Visit, list[Visit]]]:
    present: list[Visit] = []
    for visit in sorted(visits, key=lambda each: each[:2]):
        if present := [each for each in present if each.end + touching > visit.start and each.path is not visit.path]:
            yield visit, present
        present = [*present, visit]


def _in_section(territory: Territory, span: Span, visits: list[Visit]) -> Iterator[Clash]:
    for visit, others in _overlapping(visits, touching=False):
        for other in others:
            kind = "following" if other.came == visit.came else "opposing"
            trains = f"{kind.title()} trains {other.path.train} and {visit.path.train}"
            cause = f"{trains} are both in {territory.elements[span].name}."
            yield Clash(kind, visit.start, (other.path, visit.path), span, cause)


def _in_yard(location: Location, visits: list[Visit]) -> Iterator[Clash]:
    for visit, others in _overlapping(visits, touching=True):
        paths = tuple(each.path for each in (*others, visit))
        trains, other = listed(path.train for path in paths), others[0]
        # At a boundary, one that has finished or has yet to start can be outside.
        if sum(bool(each.came and each.goes) or not location.entry.boundary for each in (*others, visit)) < 2:
            continue
        overtakes = other.goes == visit.goes and visit.end < other.end
        if not location.entry.loop:
            kind, cause = "no loop", f"{trains} meet at {location.name}, which has no loop."
        elif len(paths) > 2:
            kind, cause = "no room", f"{trains} are all at {location.name}, which has two roads."
        elif not any(fits(path, location) for path in (paths[:1] if overtakes or other.came == visit.came else paths)):
            who = f"{other.path.train} does not fit" if other.came == visit.came else "neither fits"
            kind, cause = "too long", f"{trains} meet at {location.name}, where {who} the {location.entry.loop} m loop."
        else:
            continue
        yield Clash(kind, visit.start, paths, location.yard, cause)


def _in_possession(
    territory: Territory, window: Window, sections: dict[Span, list[Visit]], yards: dict[str, list[Visit]]
) -> Iterator[Clash]:
    first: dict[TrainPath, tuple[int, Span]] = {}
    for span in taken_by(territory, window.start, window.end):
        for visit in sections.get(span) or yards.get(territory.elements[span].location or "", []):
            if visit.start < window.closes and visit.end > window.opens:
                at = max(visit.start, window.opens)
                first[visit.path] = min(first.get(visit.path, (at, span)), (at, span), key=lambda each: each[0])
    for path, (at, span) in first.items():
        cause = f"{path.train} runs through possession {window.name}, in {territory.elements[span].name}."
        yield Clash("possession", at, (path,), span, cause)
