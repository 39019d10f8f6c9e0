"""Capacity by section, and whether a change keeps every operator's entitlement (QR 1 and 2)."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise
from statistics import median

from attrs import frozen

from safeworking.access.records import Entitlement
from safeworking.control.plan.clashes import taken_by
from safeworking.control.plan.daily import Sources, paths_of
from safeworking.control.plan.paths import TrainPath, section_between, way
from safeworking.control.priority.networks import TrainClass
from safeworking.territory.layout import Territory
from safeworking.territory.track import Span
from safeworking.text import fold

_WEEK = 7 * 86_400
# For fulfilling one order and issuing the next.
_TURNAROUND = 5 * 60
# Metres a second, for a section that no train is timed over: 60 km/h.
_UNTIMED = 50 / 3


@frozen
class Capacity:
    """In paths a week, counting both directions."""

    section: Span
    seconds: int
    maximum: int
    contracted: int
    # Timetabled beyond any entitlement.
    other: int
    maintenance: int

    @property
    def available(self) -> int:
        return self.maximum - self.contracted - self.other - self.maintenance


def week_of(day: date) -> date:
    return day - timedelta(day.weekday())


def paths_in_week(territory: Territory, sources: Sources, monday: date) -> list[TrainPath]:
    return [path for days in range(7) for path in paths_of(territory, sources, monday + timedelta(days), [], [])]


def allocated(entitlement: Entitlement, paths: Iterable[TrainPath]) -> int:
    return sum(is_under(entitlement, path) for path in paths)


def is_under(entitlement: Entitlement, path: TrainPath) -> bool:
    own = fold(path.operator) == fold(entitlement.operator)
    return own and {entitlement.start, entitlement.end} <= {each.location for each in path.timings}


def capacities(
    territory: Territory, sources: Sources, entitlements: Sequence[Entitlement], monday: date
) -> list[Capacity]:
    runs: dict[Span, dict[TrainClass, list[float]]] = defaultdict(lambda: defaultdict(list))
    timetabled: dict[Span, Counter[str]] = defaultdict(Counter)
    contracted: dict[Span, Counter[str]] = defaultdict(Counter)
    for path in paths_in_week(territory, sources, monday):
        for a, b in pairwise(path.timings):
            runs[section := section_between(territory, a.location, b.location)][path.kind].append(b.arrive - a.depart)
            timetabled[section][fold(path.operator)] += 1
    for each in entitlements:
        for span in way(territory, each.start, each.end).elements:
            contracted[span][fold(each.operator)] += each.paths
    closed, found = _closed(territory, sources, monday), []
    for stretch in _between_loops(territory):
        # Nothing can cross between two loops, so one train takes the whole stretch.
        predominant = [max(runs[span].values(), key=len, default=[span.length / _UNTIMED]) for span in stretch]
        seconds = round(sum(map(median, predominant))) + _TURNAROUND
        for span in stretch:
            figures = (
                contracted[span].total(),
                (timetabled[span] - contracted[span]).total(),
                math.ceil(closed[span] / seconds),
            )
            found.append(Capacity(span, seconds, _WEEK // seconds, *figures))
    return found


def broken(
    territory: Territory,
    before: tuple[Sources, Sequence[Entitlement]],
    after: tuple[Sources, Sequence[Entitlement]],
    start: date,
    end: date | None = None,
    applicant: str = "",
) -> Iterator[str]:
    """What a change would take from operators other than its applicant, in the first week where it does (QR 2.4)."""
    for monday in weeks_that_differ(after[0], start, end):
        was, now = (paths_in_week(territory, each[0], monday) for each in (before, after))
        faults = [
            f"{each.operator} is entitled to {each.paths} paths a week between {each.start} and {each.end}, "
            f"and would have {left} in the week of {monday}."
            for each in after[1]
            if fold(each.operator) != fold(applicant)
            and (left := allocated(each, now)) < min(each.paths, allocated(each, was))
        ]
        faults += [
            f"In the week of {monday}, {territory.elements[new.section].name} would be short by {-new.available} paths."
            for old, new in zip(*(capacities(territory, *each, monday) for each in (before, after)), strict=True)
            if new.contracted and new.available < min(0, old.available)
        ]
        if faults:
            yield from faults[:5]
            return


def weeks_that_differ(sources: Sources, start: date, end: date | None) -> list[date]:
    """The first, and those around each date that anything on file names. Any other week repeats one of these."""
    calendars = {s.calendar for e in sources.editions for s in e.services} | {p.calendar for p in sources.possessions}
    calendars |= {n.service.calendar for n in (*sources.notices, *(n for e in sources.editions for n in e.changes))}
    named = {day for each in calendars for day in (each.start, each.end, *each.also, *each.but_not) if day}
    named |= {start, *(each.start for each in sources.editions), *(each.day for each in sources.confirmations)}
    last = end or date.max
    weeks = {
        week_of(day + timedelta(days)) for day in named if start - timedelta(8) <= day <= last for days in (-1, 0, 7)
    }
    return sorted(each for each in weeks if week_of(start) <= each <= last)


def _between_loops(territory: Territory) -> Iterator[list[Span]]:
    for line in territory.lines.values():
        stretch = []
        for section, stop in zip(line.sections, line.stops[1:], strict=True):
            stretch.append(section)
            if stop.home.loop or stop is line.stops[-1]:
                yield stretch
                stretch = []


def _closed(territory: Territory, sources: Sources, monday: date) -> Counter[Span]:
    """Seconds under possession, counting an overlap once."""
    windows = defaultdict(list)
    for each in sources.possessions:
        for day in (day for days in range(7) if each.calendar.covers(day := monday + timedelta(days))):
            window = each.on(day, territory)
            for span in taken_by(territory, each.start, each.end):
                windows[span].append((window.opens, window.closes))
    closed = Counter[Span]()
    for span, times in windows.items():
        reached = 0
        for opens, closes in sorted(times):
            closed[span] += max(0, closes - max(opens, reached))
            reached = max(reached, closes)
    return closed
