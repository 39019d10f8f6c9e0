"""The nearest free path: leaving earlier or later, and waiting in loops for other trains."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from attrs import evolve

from safeworking.access.evaluation import Occasion
from safeworking.control.plan.clashes import fits, taken_by
from safeworking.control.plan.paths import instant, section_between
from safeworking.control.timetable.services import Call, Service
from safeworking.files.dates import DAY
from safeworking.territory.layout import Territory
from safeworking.territory.track import Span
from safeworking.text import fold

# Kept between the new path and any other, for one order to end and the next to be given.
_MARGIN = 120
_EARLIER = range(0, 6 * 3600 + 1, 300)


class _Visit(NamedTuple):
    start: int
    end: int
    fits: bool
    came: str


def alternatives(territory: Territory, service: Service, occasions: Sequence[Occasion]) -> Iterator[Service]:
    """Nearest first, by how far its departure and arrival move. Each must still be evaluated."""
    threader = _Threader(territory, occasions)
    found = {tuple(times) for early in _EARLIER if (times := threader.thread(threader.asked[0] - early))}
    timings = occasions[0].path.timings
    for departs in sorted(
        found, key=lambda each: (abs(each[0] - threader.asked[0]) + abs(each[-1] - threader.asked[-1]), each)
    ):
        arrives = [None, *(depart + run for depart, run in zip(departs, threader.runs, strict=True))]
        calls = zip(timings, arrives, [*departs, None], strict=True)
        yield evolve(service, calls=tuple(Call(each.location, arrive, depart) for each, arrive, depart in calls))


class _Threader:
    """Times are seconds from the start of the path's own day, so that one path suits every day."""

    def __init__(self, territory: Territory, occasions: Sequence[Occasion]) -> None:
        self.territory, self.path = territory, occasions[0].path
        self.busy: dict[Span, set[tuple[int, int]]] = defaultdict(set)
        self.visits: dict[str, set[_Visit]] = defaultdict(set)
        for each in occasions:
            self._note(each, instant(each.path.day, 0, territory.zone))
        timings, zero = self.path.timings, instant(self.path.day, 0, territory.zone)
        self.asked = [each.depart - zero for each in timings[:-1]]
        self.runs = [-((a.depart - b.arrive) // 60) * 60 for a, b in pairwise(timings)]
        self.sections = [section_between(territory, a.location, b.location) for a, b in pairwise(timings)]

    def thread(self, start: int) -> list[int] | None:
        """The earliest departures from each location. Where it cannot stand, it is held at the one before."""
        timings, floors, departs = self.path.timings, [start, *[0] * len(self.runs)], list[int]()
        while floors[0] >= 0 and max(floors) < start + 3 * DAY and floors[0] < start + DAY:
            at = len(departs)
            arrive = departs[-1] + self.runs[at - 1] if at else floors[0]
            depart = max(floors[at], arrive + (timings[at].depart - timings[at].arrive) * bool(at))
            depart = self._slot(at, depart) if at < len(self.runs) else arrive
            if later := self._crowded(at, arrive if at else depart, depart):
                floors[max(0, at - 1)] = (departs.pop() if at else depart) + later
            elif at == len(self.runs):
                return departs
            else:
                departs.append(depart)
        return None

    def _slot(self, at: int, depart: int) -> int:
        for start, end in sorted(self.busy[self.sections[at]]):
            if depart < end + _MARGIN and depart + self.runs[at] > start - _MARGIN:
                depart = -(-(end + _MARGIN) // 60) * 60
        return depart

    def _crowded(self, at: int, arrive: int, depart: int) -> int:
        """How much later it must arrive, if it cannot be here then."""
        timings = self.path.timings
        location = self.territory.locations[fold(timings[at].location)]
        met = [each for each in self.visits[location.name] if each.start <= depart and each.end >= arrive]
        came = timings[at - 1].location if at else ""
        passable = all(fits(self.path, location) or (each.fits and each.came != came) for each in met)
        followed = any(each.came == came and each.start <= arrive and not each.fits for each in met)
        three = any(a.start <= b.end and b.start <= a.end for a, b in combinations(met, 2))
        if not met or (location.entry.loop and passable and not (followed or three)):
            return 0
        return (min(each.end for each in met) - arrive) // 60 * 60 + 60

    def _note(self, occasion: Occasion, zero: int) -> None:
        territory = self.territory
        for path in occasion.others:
            for a, b in pairwise(path.timings):
                self.busy[section_between(territory, a.location, b.location)].add((a.depart - zero, b.arrive - zero))
            for came, each in zip(["", *(each.location for each in path.timings)], path.timings, strict=False):
                location = territory.locations[fold(each.location)]
                self.visits[each.location].add(
                    _Visit(each.arrive - zero, each.depart - zero, fits(path, location), came)
                )
        for window in occasion.windows:
            for span in taken_by(territory, window.start, window.end):
                times = window.opens - zero, window.closes - zero
                self.busy[span].add(times)
                if name := territory.elements[span].location:
                    self.visits[name] |= {_Visit(*times, False, side) for side in ("one road", "the other")}
