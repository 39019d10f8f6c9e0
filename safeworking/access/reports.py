"""The reports, as tables (QR 5.2 to 5.4, RIC 5.5)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from safeworking.access.performance import Period
from safeworking.access.records import Incident
from safeworking.control.plan.paths import TrainPath, clock, day_of
from safeworking.control.priority.contenders import network_named
from safeworking.control.priority.networks import Cause
from safeworking.control.records import Decision, Suspension, suspensions_book, suspensions_in
from safeworking.control.running.progress import Progress, minutes
from safeworking.errors import InputError
from safeworking.files.export import Sheet, Value
from safeworking.text import excerpt

_NOTIFY_WITHIN = 24 * 3600
_UNNAMED = "(not stated)"


def departures(period: Period, as_notices: bool) -> Sheet:
    """Each departure from the priority rules, and each suspension of them."""
    by_train = {(each.path.train, each.path.day): each for each in period.running}
    rows = [
        _departure(period, each, by_train.get((each.held, each.day)))
        for each in period.departures
        if period.covers(each.at)
    ]
    for each in suspensions_in(suspensions_book(period.office.journal)):
        zone, end = period.office.territory.zone, each.end or max(period.office.now, each.start)
        if day_of(each.start, zone) <= period.last and day_of(end, zone) >= period.first:
            rows.append(_suspension(period, each, end))
    listed = [
        (_when(period, at), *[_when(period, at + _NOTIFY_WITHIN)] * as_notices, *rest) for at, *rest in sorted(rows)
    ]
    headings = ("When", *["Notify by"] * as_notices, "What", "Reason", "Authorised", "Impact on entitlements")
    return Sheet(f"Departures from the priority rules, {period}", headings, listed)


def indicators(period: Period) -> Iterator[Sheet]:
    """QR's five, for each operator."""
    by_operator, cancelled = _by_operator(filter(period.is_settled, period.running)), Counter[tuple[str, str]]()
    for plan in period.plans:
        cancelled.update(
            (each.operator or _UNNAMED, f"{each.source}: {each.reason or 'no reason given'}") for each in plan.cancelled
        )
    totals = Counter[str]()
    for (operator, _), number in cancelled.items():
        totals[operator] += number
    rows = []
    for operator in sorted({*by_operator, *totals}):
        own = by_operator.get(operator, [])
        used, allocated = sum(each.has_run for each in own), len(own) + totals[operator]
        cancelled[operator, "Did not run: no cause recorded"] = len(own) - used
        ranges = [(each, agreed) for each in own if (agreed := period.agreed_range(each.path)) is not None]
        outside = sum(each.has_run and minutes(each.late) > agreed for each, agreed in ranges) if ranges else None
        rows.append((operator, allocated, used, round(100 * used / allocated, 1), outside))
    notes = ("A blank means that no entitlement states an agreed range.",) * any(row[-1] is None for row in rows)
    headings = ("Operator", "Allocated", "Used", "Percent used", "Delays outside range")
    yield Sheet(f"Paths used, {period}", headings, rows, (*notes, *period.notes))
    yield Sheet(
        "Cancelled paths", ("Operator", "Cause", "Paths"), [(*key, n) for key, n in sorted((+cancelled).items())]
    )
    incidents = {each.id: each for each in period.office.book.of(Incident)}
    delays = ((each.path.operator, *cause) for each in period.running for cause in _causes(each))
    yield Sheet("Delays", ("Operator", "Cause", "Trains", "Minutes"), _totalled(delays))
    below = Counter[tuple[TrainPath, str]]()
    for each in period.running:
        for delay in (delay for delay in each.delays if delay.cause is Cause.BELOW_RAIL):
            below[each.path, delay.incident] += delay.minutes
    faults = _totalled((path.operator, _fault(incidents.get(id)), lost) for (path, id), lost in below.items())
    delaying = {id for _, id in below}
    harmless = (each for each in incidents.values() if each.cause is Cause.BELOW_RAIL and each.id not in delaying)
    faults += [("(none)", _fault(each), 0, 0) for each in harmless if period.covers(each.at)]
    yield Sheet("Below-rail faults", ("Operator", "Fault", "Trains", "Minutes"), faults)


def on_time(period: Period, within: float | None) -> Sheet:
    """By arrival at the end of the path."""
    allowed = {
        plan.day: network_named(plan.rules, plan.tolerance).tolerance if within is None else within
        for plan in period.plans
    }
    groups: dict[tuple[str, str], list[tuple[int, bool]]] = defaultdict(list)
    for each in (each for each in period.running if each.has_arrived):
        late = max(0, minutes(each.arrivals[len(each.path.timings) - 1] - each.path.end))
        for key in ((each.path.operator or _UNNAMED, each.path.kind.value), ("All", "")):
            groups[key].append((late, late <= allowed[each.path.day]))
    rows = []
    for key in sorted(groups, key=lambda key: (not key[1], key)):
        lates, kept = [late for late, _ in groups[key]], sum(kept for _, kept in groups[key])
        rows.append(
            (*key, len(lates), kept, round(100 * kept / len(lates), 1), round(sum(lates) / len(lates), 1), max(lates))
        )
    limits = " or ".join(f"{each:g}" for each in sorted({*allowed.values()}))
    notes = (f"On time means at most {limits} whole minutes late at the end of the path.",) * bool(limits)
    headings = ("Operator", "Class", "Arrived", "On time", "Percent", "Mean minutes late", "Worst")
    return Sheet(f"On-time running, {period}", headings, rows, (*notes, *period.notes))


def running(period: Period, train: str | None) -> Iterator[Sheet]:
    """The actual running against the plan. For one train, location by location."""
    zone = period.office.territory.zone

    def compared(planned: int, actual: int | None, progress: Progress) -> tuple[Value, ...]:
        day = progress.path.day
        return clock(planned, zone, day), actual and clock(actual, zone, day), actual and minutes(actual - planned)

    chosen = [each for each in period.running if train in (None, each.path.train)]
    if train and not chosen:
        raise InputError(f"Train {excerpt(train)} was not due to run in any plan published for {period}.")
    rows = [
        (
            *(
                str(each.path.day),
                each.path.train,
                each.path.journey,
                *compared(each.path.start, each.departures.get(0), each),
            ),
            *compared(each.path.end, each.arrivals.get(len(each.path.timings) - 1), each),
            "; ".join(f"{cause} {lost}" for cause, lost in _causes(each))
            if each.has_run
            else "Did not run"
            if period.is_settled(each)
            else "Has yet to leave",
        )
        for each in chosen
    ]
    headings = ("Date", "Train", "Path", "Due out", "Left", "Late out", "Due in", "Arrived", "Late in", "Minutes lost")
    yield Sheet(f"Running against the plan, {period}", headings, rows, period.notes)
    for each in chosen if train else ():
        calls = [
            (
                timing.location,
                *compared(timing.arrive, each.arrivals.get(at), each),
                *compared(timing.depart, each.departures.get(at), each),
            )
            for at, timing in enumerate(each.path.timings)
        ]
        yield Sheet(f"Calls, {train} on {each.path.day}", ("Location", *headings[6:9], *headings[3:6]), calls)
    incidents = (each for each in period.office.book.of(Incident) if period.covers(each.at))
    yield Sheet(
        "Incidents",
        ("Incident", "When", "Cause", "What"),
        [(e.id, _when(period, e.at), e.cause.value, e.description) for e in incidents],
    )


def _causes(progress: Progress) -> Iterator[tuple[str, int]]:
    recorded = Counter[str]()
    for delay in progress.delays:
        recorded[delay.cause.value] += delay.minutes
    yield from recorded.items()
    held, lost = minutes(progress.held), minutes(progress.lost)
    yield from [("held by train control", held)] * bool(held)
    yield from [("not attributed", lost - recorded.total())] * (lost > recorded.total())


def _totalled(delays: Iterable[tuple[str, str, int]]) -> list[tuple[str, str, int, int]]:
    found = defaultdict(list)
    for operator, cause, lost in delays:
        found[operator or _UNNAMED, cause].append(lost)
    return [(*key, len(each), sum(each)) for key, each in sorted(found.items())]


def _by_operator(running: Iterable[Progress]) -> dict[str, list[Progress]]:
    found = defaultdict(list)
    for each in running:
        found[each.path.operator or _UNNAMED].append(each)
    return dict(found)


def _fault(incident: Incident | None) -> str:
    return (
        f"{incident.id}, {incident.fault or 'below rail'}: {incident.description}"
        if incident
        else "No incident recorded"
    )


def _when(period: Period, at: int) -> str:
    zone = period.office.territory.zone
    return f"{day_of(at, zone)} {clock(at, zone)}"


def _departure(period: Period, decision: Decision, held: Progress | None) -> tuple[int, str, str, str, str]:
    what = f"{decision.order} sent {decision.first} ahead of {decision.held}, {decision.limits}. {decision.ruling}"
    impact = f"{decision.held} was to be held {decision.minutes} minutes. " + (_outcome(period, held) if held else "")
    authorised = f"Yes, by {decision.authority}" if decision.authority else "No"
    return decision.at, what, period.reasons.get(decision.order, "None given"), authorised, impact.strip()


def _suspension(period: Period, suspension: Suspension, end: int) -> tuple[int, str, str, str, str]:
    during = (
        e for e in period.running if e.has_run and e.path.start < end and e.path.end + max(0, e.late) > suspension.start
    )
    outside = [
        _outcome(period, e)
        for e in during
        if (agreed := period.agreed_range(e.path)) is not None and minutes(e.late) > agreed
    ]
    until = f"until {_when(period, end)}" if suspension.end else "and not yet ended"
    what = f"{suspension.name}: suspended after {suspension.incident}, {until}."
    impact = " ".join(outside) or "No train was outside an agreed range."
    return suspension.start, what, suspension.reason, f"Yes, by {suspension.by}", impact


def _outcome(period: Period, progress: Progress) -> str:
    path, late, agreed = progress.path, minutes(progress.late), period.agreed_range(progress.path)
    reached = "arrived" if progress.has_arrived else "was last"
    said = f"{path.train} of {path.operator or _UNNAMED} {reached} {max(0, late)} minutes late"
    if agreed is None:
        return f"{said}, with no agreed range."
    return f"{said}, {'outside' if late > agreed else 'within'} its agreed range of {agreed}."
