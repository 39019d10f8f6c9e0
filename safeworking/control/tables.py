"""Plans, timetables and advice as tables, for a terminal or a file."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from zoneinfo import ZoneInfo

from safeworking.control.controller import LEAD
from safeworking.control.plan.clashes import Clash
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.plan.paths import TrainPath, clock, day_of
from safeworking.control.priority.contenders import network_named
from safeworking.control.running.outlook import Outlook
from safeworking.control.running.progress import Progress, minutes
from safeworking.control.running.rescue import Rescue
from safeworking.control.simulation import Simulation
from safeworking.control.timetable.services import Service
from safeworking.files.dates import DAY_NAMES, write_time
from safeworking.files.export import Sheet, Value
from safeworking.text import listed


def services_sheet(title: str, services: Iterable[Service]) -> Sheet:
    rows = [
        (
            s.train,
            s.kind.value,
            str(s.calendar),
            s.calls[0].place,
            write_time(s.times[0]),
            s.calls[-1].place,
            write_time(s.times[-1]),
        )
        for s in services
    ]
    return Sheet(title, ("Train", "Class", "Runs", "From", "Departs", "To", "Arrives"), rows)


def calls_sheet(service: Service) -> Sheet:
    about = (
        service.name != service.train and service.name,
        service.kind,
        service.operator,
        service.length and f"{service.length} m",
    )
    rows = [
        (
            call.place,
            *(_time(each) for each in (call.arrive, call.depart)),
            ", ".join(filter(None, ("passes" * call.passing, call.note))),
        )
        for call in service.calls
    ]
    title = ", ".join(map(str, filter(None, (f"Train {service.train}", *about, service.calendar))))
    return Sheet(title, ("Location", "Arrive", "Depart", "Notes"), rows)


def service_data(service: Service) -> dict[str, object]:
    calendar = service.calendar
    return {
        "train": service.train,
        "name": service.name or service.train,
        "class": service.kind.value,
        "operator": service.operator,
        "length": service.length,
        "loco": service.loco,
        "days": [DAY_NAMES[day][:3] for day in calendar.days],
        "from": calendar.start and str(calendar.start),
        "until": calendar.end and str(calendar.end),
        "also": [*map(str, calendar.also)],
        "not": [*map(str, calendar.but_not)],
        "calls": [
            {
                "location": c.place,
                "arrive": _time(c.arrive),
                "depart": _time(c.depart),
                "passing": c.passing,
                "note": c.note,
            }
            for c in service.calls
        ],
    }


def paths_sheet(title: str, paths: Iterable[TrainPath], day: date, zone: ZoneInfo) -> Sheet:
    rows = [
        (
            *(
                p.train,
                p.kind.value,
                p.operator,
                p.timings[0].location,
                clock(p.start, zone, day),
                p.timings[-1].location,
            ),
            *(clock(p.end, zone, day), p.source + ", confirmed" * p.confirmed),
        )
        for p in paths
    ]
    return Sheet(title, ("Train", "Class", "Operator", "From", "Departs", "To", "Arrives", "Source"), rows)


def plan_sheets(title: str, plan: DailyPlan, found: Sequence[Clash], zone: ZoneInfo) -> Iterator[Sheet]:
    yield paths_sheet(f"{title}, {plan.day:%A} {plan.day}", plan.paths, plan.day, zone)
    if plan.windows:
        rows = [
            (w.name, w.start, w.end, clock(w.opens, zone, plan.day), clock(w.closes, zone, plan.day))
            for w in plan.windows
        ]
        yield Sheet("Possessions", ("Name", "Between", "And", "Opens", "Closes"), rows)
    if plan.cancelled:
        yield Sheet("Cancelled", ("Train", "By", "Reason"), [(c.train, c.source, c.reason) for c in plan.cancelled])
    if plan.omissions:
        yield Sheet("Left out", ("Cause",), [(each,) for each in plan.omissions])
    yield Sheet("Conflicts", ("Time", "Kind", "Cause"), [(clock(c.at, zone, plan.day), c.kind, c.cause) for c in found])


def outlook_sheets(outlook: Outlook, hours: float) -> Iterator[Sheet]:
    """What matters in the next few hours."""
    zone, now = outlook.state.territory.zone, outlook.situation.now
    today, horizon = day_of(now, zone), now + hours * 3600
    offers = [(each.train, clock(each.depart, zone, today), "; ".join(each.lines)) for each in outlook.offers(LEAD)]
    yield Sheet("Orders to compile", ("Train", "Departs", "Command"), offers)
    arrivals = {outlook.runners[train].path: at for train, at in outlook.arrivals().items()}
    about = (
        each
        for each in outlook.running
        if (each.stay and each.stay.ended is None) or (each.path in arrivals and each.path.start <= horizon)
    )
    rows = [_running(outlook, each, arrivals.get(each.path)) for each in about]
    title = (
        f"Running, at {clock(now, zone)} under {outlook.situation.network.name} rules"
        + ", suspended" * outlook.situation.suspended
    )
    yield Sheet(title, ("Train", "Class", "Last at", "Late", "Health", "Bound for", "Late there"), rows)
    holds = [
        (
            h.train,
            h.location,
            clock(h.until, zone, today) if h.until else "further notice",
            h.until and minutes(h.until - max(h.start, now)),
            h.waits_for,
            h.why,
        )
        for h in outlook.holds()
        if h.start <= horizon
    ]
    yield Sheet("Conflicts", ("Hold", "At", "Until", "Min", "For", "Why"), holds)


def rescue_sheet(rescue: Rescue) -> Sheet:
    helpers = (f"{train.number} at {train.place}, {metres / 1000:.1f} km" for train, metres in rescue.helpers)
    rows = [("Nearest trains", listed(helpers) or "There is no fit train in the territory.")]
    rows += (
        [("Nearest boundary", f"{rescue.boundary[0]}, {rescue.boundary[1] / 1000:.1f} km")] if rescue.boundary else []
    )
    rows += [
        (
            "Clear it to",
            f"{rescue.clear_to[0]}, {rescue.clear_to[1] / 1000:.1f} km" if rescue.clear_to else "No road is free.",
        )
    ]
    rows += [("Once their orders have ended", rescue.line)] if rescue.line else []
    return Sheet(f"Failed train, {rescue.train.number} at {rescue.train.place}", ("Assistance", "Suggestion"), rows)


def _running(outlook: Outlook, progress: Progress, arrival: int | None) -> tuple[Value, ...]:
    path, now = progress.path, outlook.situation.now
    here, standing = path.timings[progress.at], progress.at not in progress.departures and not progress.has_arrived
    late = max(progress.late, now - here.depart) if standing and now > here.depart else progress.late
    where = ("left " * (progress.at in progress.departures) + here.location) if progress.stay else "not entered"
    state = outlook.state.trains.get(path.train) if progress.stay else None
    unheard = progress.stay is None and progress.presents is None and minutes(late) > 2
    healthy = progress.is_healthy(outlook.situation.network) and not unheard
    health = "FAILED" if state and state.disabled else "healthy" if healthy else "unhealthy"
    return (
        path.train,
        path.kind.value,
        where,
        minutes(late),
        health,
        path.timings[-1].location,
        arrival and minutes(arrival - path.end),
    )


def _time(seconds: int | None) -> str | None:
    return None if seconds is None else write_time(seconds)


def simulation_sheets(day: Simulation, seed: int) -> Iterator[Sheet]:
    plan, zone = day.plan, day.engine.state.territory.zone
    network, alone = network_named(plan.rules, plan.tolerance), day.late_if_alone()
    held = Counter[TrainPath]()
    for given in day.given:
        held[given.path] += given.depart - given.ready
    rows = [
        (
            *(path.train, path.kind.value, clock(path.end, zone, plan.day)),
            *(
                (clock(at, zone, plan.day), minutes(at - path.end))
                if (at := day.arrived.get(path))
                else ("never", None)
            ),
            *(minutes(alone[path]), minutes(held[path])),
        )
        for path in plan.paths
    ]
    how = f"{network.name} rules" if day.by_the_rules else "first come, first served"
    headings = ("Train", "Class", "Due", "Arrived", "Late", "Late if alone", "Held")
    yield Sheet(
        f"Trains, simulated for {plan.day} with seed {seed}, by {how}", headings, rows, ("Figures are minutes.",)
    )
    totals = (len(plan.paths), len(day.arrived), len(day.given), round(day.weighted_delay(network.weight)))
    yield Sheet("Totals", ("Trains", "Arrived", "Train Orders", "Weighted delay"), [totals])
