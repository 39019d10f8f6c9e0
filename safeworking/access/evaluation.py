"""Trying a change against everything else on file (RIC 2.3, 3.3 and 4.3)."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise

from attrs import evolve, frozen

from safeworking.access.capacity import allocated, broken, is_under, paths_in_week, week_of, weeks_that_differ
from safeworking.access.records import Entitlement
from safeworking.control.plan.changes import Action, Notice, Window
from safeworking.control.plan.clashes import Clash, clashes
from safeworking.control.plan.daily import DailyPlan, Sources, daily_plan, services_on
from safeworking.control.plan.paths import TrainPath, clock, day_of, distance, instant
from safeworking.control.timetable.loading import lacking
from safeworking.territory.layout import Territory
from safeworking.text import fold

_FASTEST = 200


@frozen
class Finding:
    against: str
    cause: str


@frozen
class Occasion:
    """The applicant's path on one day, and everything around it."""

    path: TrainPath
    others: tuple[TrainPath, ...]
    windows: tuple[Window, ...]


@frozen
class Evaluation:
    findings: tuple[Finding, ...]
    notes: tuple[str, ...]
    occasions: tuple[Occasion, ...]

    @property
    def could_be_retimed(self) -> bool:
        return bool(self.occasions) and not any(
            e.against in ("running times", "operator", "dates") for e in self.findings
        )


def evaluate(territory: Territory, sources: Sources, entitlements: Sequence[Entitlement], change: Notice) -> Evaluation:
    service, calendar = change.service, change.service.calendar
    start, after = calendar.start or date.min, evolve(sources, notices=[*sources.notices, change])
    weeks = weeks_that_differ(after, start, calendar.end)
    days = [day for monday in weeks for days in range(7) if calendar.covers(day := monday + timedelta(days))]
    findings = list(_of_the_number(sources, change, days))
    occasions = tuple(_occasions(territory, after, change, days)) if service.calls and not findings else ()
    if service.calls and not (findings or occasions):
        causes = [
            each
            for day in days[:1]
            for each in daily_plan(territory, after, day).omissions
            if f" {service.train} " in each
        ]
        findings.append(Finding("territory", " ".join(causes) or "It would never run."))
    findings += _too_fast(territory, occasions[0].path) if occasions else ()
    seen = set()
    for each in occasions:
        for clash in (c for c in clashes(territory, (each.path, *each.others), each.windows) if each.path in c.paths):
            if clash.cause not in seen:
                seen.add(clash.cause)
                findings.append(_of_a_clash(territory, clash, each.path, entitlements))
    lost = broken(territory, (sources, entitlements), (after, entitlements), start, calendar.end, service.operator)
    findings += (Finding("entitlement", cause) for cause in lost)
    notes = [f"{place} is not in the territory, so it was not checked." for place in lacking(territory, [service])]
    week = paths_in_week(territory, after, week_of(days[0])) if occasions else []
    own = [each for each in entitlements if occasions and is_under(each, occasions[0].path)]
    if occasions and entitlements and all(allocated(each, week) > each.paths for each in own):
        notes.append(f"It is beyond any entitlement of {service.operator}, so it would use spare capacity.")
    return Evaluation(tuple(findings), tuple(notes), occasions)


def _too_fast(territory: Territory, path: TrainPath) -> Iterator[Finding]:
    """A territory has no line speeds, so this catches only a slip. A minute is allowed for rounding."""
    for a, b in pairwise(path.timings):
        if distance(territory, a.location, b.location) * 3.6 > _FASTEST * (b.arrive - a.depart + 60):
            yield Finding("running times", f"It would run from {a.location} to {b.location} at over {_FASTEST} km/h.")
            return


def _of_the_number(sources: Sources, change: Notice, days: list[date]) -> Iterator[Finding]:
    train, operator = change.service.train, change.service.operator
    running = [(day, s) for day in days for s, _ in services_on(sources, day, [], []) if s.train == train]
    if not days:
        yield Finding("timetable", "None of its days falls between its dates.")
    elif change.action is Action.ADD and running:
        yield Finding("timetable", f"Train {train} already runs on {running[0][0]}.")
    elif change.action is not Action.ADD and not running:
        yield Finding("timetable", f"There is no train {train} to {change.action} on those days.")
    elif owner := next((s.operator for _, s in running if s.operator and fold(s.operator) != fold(operator)), None):
        yield Finding("entitlement", f"Train {train} is {owner}'s, so only that operator may apply to change it.")


def _occasions(territory: Territory, after: Sources, change: Notice, days: list[date]) -> Iterator[Occasion]:
    """Days that are alike are tried once."""
    seen, plans = set(), dict[date, DailyPlan]()
    for day in days:
        around = [day + timedelta(offset) for offset in range(-1, 2 + change.service.times[-1] // 86_400)]
        plans |= {each: daily_plan(territory, after, each) for each in around if each not in plans}
        paths = dict.fromkeys(path for each in around for path in plans[each].paths)
        if own := next((path for path in paths if (path.train, path.day) == (change.service.train, day)), None):
            others = tuple(path for path in paths if path.train != own.train)
            windows = tuple(dict.fromkeys(window for each in around for window in plans[each].windows))
            zero = instant(day, 0, territory.zone)
            key = (
                *((p.train, p.start - zero, p.end - zero, p.source) for p in others),
                *((w.name, w.opens - zero) for w in windows),
            )
            if key not in seen:
                seen.add(key)
                yield Occasion(own, others, windows)


def _of_a_clash(territory: Territory, clash: Clash, own: TrainPath, entitlements: Sequence[Entitlement]) -> Finding:
    cause = f"{day_of(clash.at, territory.zone)} {clock(clash.at, territory.zone)}: {clash.cause}"
    others = [path for path in clash.paths if path != own]
    if not others:
        return Finding("possession", cause)
    if any(path.kind.is_passenger for path in others) and not own.kind.is_passenger:
        return Finding("passenger priority", f"{cause} The passenger train keeps its path.")
    for path in (each for each in others if fold(each.operator) != fold(own.operator)):
        if any(is_under(each, path) for each in entitlements):
            return Finding("entitlement", f"{cause} {path.train} runs under the entitlement of {path.operator}.")
    if own.kind.is_passenger and not any(path.kind.is_passenger for path in others):
        return Finding("timetable", f"{cause} This has passenger priority, so the other may be altered by a notice.")
    return Finding("timetable", cause)
