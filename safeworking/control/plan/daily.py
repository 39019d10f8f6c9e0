"""Making one day's plan (RIC 4, QR 3)."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta

from attrs import evolve, frozen

from safeworking.control.plan.changes import Action, Confirmation, Edition, Notice, Possession, Window
from safeworking.control.plan.paths import TrainPath, instant, path_of
from safeworking.control.priority.networks import TrainClass
from safeworking.control.timetable.loading import lacking
from safeworking.control.timetable.services import Service
from safeworking.files.dates import DAY
from safeworking.territory.layout import Territory
from safeworking.territory.places import PlaceError
from safeworking.text import listed

# A day's plan takes effect at 00:01.
_BEGINS = 60


@frozen
class Sources:
    editions: Sequence[Edition] = ()
    # In the order of their issue: a later one prevails.
    notices: Sequence[Notice] = ()
    possessions: Sequence[Possession] = ()
    confirmations: Sequence[Confirmation] = ()


@frozen
class Cancellation:
    train: str
    operator: str
    source: str
    reason: str


@frozen
class DailyPlan:
    day: date
    # Those that run at any time in the day, including any that set out earlier.
    paths: tuple[TrainPath, ...]
    windows: tuple[Window, ...] = ()
    cancelled: tuple[Cancellation, ...] = ()
    # What could not be carried into the plan.
    omissions: tuple[str, ...] = ()
    rules: str = "ric"
    tolerance: float | None = None
    passenger_precedence: bool = False


def bounds(day: date, territory: Territory) -> tuple[int, int]:
    return instant(day, _BEGINS, territory.zone), instant(day, DAY + _BEGINS, territory.zone)


def daily_plan(territory: Territory, sources: Sources, day: date) -> DailyPlan:
    start, end = bounds(day, territory)
    services = [*_all_services(sources), *(each.service for each in _all_notices(sources))]
    longest = max(
        [*(s.times[-1] for s in services if s.calls), *(each.closes for each in sources.possessions)], default=0
    )
    cancelled: list[Cancellation] = []
    omissions: list[str] = []
    paths, windows = [], []
    for began in (day + timedelta(days) for days in range(-(longest // DAY), 2)):
        made = list(paths_of(territory, sources, began, *((cancelled, omissions) if began == day else ([], []))))
        paths += [path for path in made if path.start < end and path.end >= start]
        windows += [each.on(began, territory) for each in sources.possessions if each.calendar.covers(began)]
    return DailyPlan(
        day,
        tuple(sorted(paths, key=lambda path: (path.start, path.train))),
        tuple(each for each in windows if each.opens < end and each.closes > start),
        tuple(cancelled),
        tuple(omissions),
    )


def paths_of(
    territory: Territory, sources: Sources, day: date, cancelled: list[Cancellation], omissions: list[str]
) -> Iterator[TrainPath]:
    """Those that belong to this date."""
    running = services_on(sources, day, cancelled, omissions)
    said = {each.train: each for each in sources.confirmations if each.day == day}
    known = {service.train for service, _ in running}
    omissions += [f"There is word of train {train}, but it has no path." for train in said if train not in known]
    for place, trains in lacking(territory, (service for service, _ in running)).items():
        some = listed(trains if len(trains) < 5 else [*trains[:3], f"{len(trains) - 3} more"])
        omissions.append(f"{place} is not in the territory, so it is left out of {some}.")
    for service, source in running:
        if (word := said.get(service.train)) and not word.runs:
            cancelled.append(Cancellation(service.train, service.operator, "Its operator", word.reason))
            continue
        try:
            if path := path_of(territory, service, day, source):
                yield evolve(path, confirmed=True) if word else path
            else:
                omissions.append(
                    f"Train {service.train} is not timed at two of the territory's locations, so has no path."
                )
        except PlaceError as error:
            omissions.append(f"Train {service.train} has no path. {error.cause} Time it at a location between.")


def services_on(
    sources: Sources, day: date, cancelled: list[Cancellation], omissions: list[str]
) -> list[tuple[Service, str]]:
    editions = editions_on(sources, day)
    running = [(s, each.name) for each in editions for s in each.services if s.calendar.covers(day)]
    taken_in = [(notice, each.name) for each in editions for notice in each.changes]
    since = [(n, n.name + " (permanent)" * (n.service.calendar.end is None)) for n in standing(sources, day)]
    for notice, title in (each for each in (*taken_in, *since) if each[0].service.calendar.covers(day)):
        service = notice.service
        old = next((each for each, _ in running if each.train == service.train), None)
        if notice.action is Action.ADD and old:
            omissions.append(f"{notice.name} adds train {service.train}, which already runs, so it is not applied.")
        elif notice.action is Action.ADD:
            running.append((service, title))
        elif old is None:
            # One that covers a whole week may well name a train that runs only on some days.
            if not any(each.train == service.train for each in _all_services(sources)):
                omissions.append(f"{notice.name} would {notice.action} train {service.train}, which no timetable has.")
        else:
            running = [each for each in running if each[0].train != service.train]
            if notice.action is Action.CANCEL:
                cancelled.append(Cancellation(old.train, old.operator, title, notice.reason))
            else:
                running.append((altered(old, notice), f"Altered by {title}"))
    return running


def editions_on(sources: Sources, day: date) -> list[Edition]:
    """Several, only if several files make up the one timetable."""
    latest = max(((each.start, each.version) for each in sources.editions if each.start <= day), default=None)
    return [each for each in sources.editions if (each.start, each.version) == latest]


def standing(sources: Sources, day: date) -> list[Notice]:
    """A new standard timetable replaces the permanent changes that came before it."""
    since = max((each.start for each in editions_on(sources, day)), default=date.min)
    return [
        each for each in sources.notices if each.service.calendar.end or (each.service.calendar.start or day) >= since
    ]


def altered(old: Service, notice: Notice) -> Service:
    new = notice.service
    kept = {"operator": new.operator or old.operator, "loco": new.loco or old.loco}
    return evolve(new, kind=old.kind if notice.keeps_class else new.kind, length=new.length or old.length, **kept)  # type: ignore[arg-type]


def amba(plans: Iterable[DailyPlan]) -> list[TrainPath]:
    """The freight and long-distance trains of two days."""
    paths = (path for plan in plans for path in plan.paths)
    return list(dict.fromkeys(path for path in paths if path.kind.is_freight or path.kind is TrainClass.LONG_DISTANCE))


def _all_notices(sources: Sources) -> list[Notice]:
    return [*(notice for each in sources.editions for notice in each.changes), *sources.notices]


def _all_services(sources: Sources) -> Iterator[Service]:
    yield from (service for each in sources.editions for service in each.services)
    yield from (each.service for each in _all_notices(sources) if each.action is Action.ADD)
