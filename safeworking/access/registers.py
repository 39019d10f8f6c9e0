"""Filing the standing papers: timetables, notices, possessions, entitlements, operators and Special Events."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from pathlib import Path

from attrs import evolve

from safeworking.access.capacity import broken
from safeworking.access.office import Office, current
from safeworking.access.records import Entitlement, Operator, SpecialEvent
from safeworking.control.plan import changes
from safeworking.control.plan.changes import Edition, Possession
from safeworking.control.plan.clashes import clashes
from safeworking.control.plan.daily import Sources, daily_plan, services_on
from safeworking.control.plan.paths import TrainPath
from safeworking.control.records import TIMETABLE, Possessions
from safeworking.control.timetable.loading import lacking
from safeworking.control.timetable.services import Timetable
from safeworking.desk.paperwork import Filing
from safeworking.errors import InputError
from safeworking.files.rows import count, reading, words, yes_or_no
from safeworking.files.sheets import Headings
from safeworking.text import listed

_ENTITLEMENTS = Headings(
    {"operator": (), **changes.PLACES, "paths": ("paths a week", "paths per week"), "range": ("agreed range",)},
    required=("operator", "between", "and", "paths"),
)
_OPERATORS = Headings(
    {
        "operator": ("name",),
        "accredited until": ("accreditation",),
        "agreement until": ("access agreement",),
        "rollingstock": ("rolling stock", "rollingstock approved"),
        "interface plan": ("interface coordination plan",),
        "contact": (),
    },
    required=("operator",),
)
_EVENTS = Headings({"name": ("event",), **changes.PLACES, **changes.WHEN}, required=("name", "between", "and"))


def file_timetable(office: Office, timetables: Sequence[Timetable], start: date) -> str:
    services = tuple(service for each in timetables for service in each.services)
    notes = [note for each in timetables for note in each.notes]
    notes += [f"Not in the territory: {listed(missing)}."] if (missing := lacking(office.territory, services)) else []

    def compose() -> Filing[object]:
        sources = office.sources()
        version = len(sources.editions) + 1
        edition = Edition(f"Timetable version {version}", services, start, version)
        _require_kept(office, evolve(sources, editions=[*sources.editions, edition]), start)
        said = f"{edition.name} takes effect on {start}, with {len(services):,} trains."
        return Filing([], " ".join([said, *notes]), None, {TIMETABLE: [edition]})

    return office.file(f"access timetable {' '.join(Path(each.source).name for each in timetables)}", compose)


def file_notices(office: Office, path: Path) -> str:
    notices = changes.read_notices(path)

    def compose() -> Filing[object]:
        sources = office.sources()
        if again := [each.name for each in notices if each in sources.notices]:
            raise InputError(f"{path}: {listed(dict.fromkeys(again))} is already on file.")
        start = min(each.service.calendar.start or office.today for each in notices)
        _require_kept(office, evolve(sources, notices=[*sources.notices, *notices]), start)
        return Filing([], f"Filed: {listed(dict.fromkeys(each.name for each in notices))}.", None, {TIMETABLE: notices})

    return office.file(f"access notices {path.name}", compose)


def file_possessions(office: Office, possessions: Sequence[Possession], withdrawn: Sequence[str]) -> str:
    named: dict[str, list[Possession]] = {name: [] for name in withdrawn}
    for each in possessions:
        named.setdefault(each.name, []).append(each)

    def compose() -> Filing[object]:
        sources = office.sources()
        if unknown := set(withdrawn) - {each.name for each in sources.possessions}:
            raise InputError(f"There is no possession called {listed(sorted(unknown))}.")
        after = evolve(
            sources, possessions=[*(each for each in sources.possessions if each.name not in named), *possessions]
        )
        _require_kept(
            office, after, min((each.calendar.start or office.today for each in possessions), default=office.today)
        )
        said = " ".join(
            f"Possession {name} is {'filed' if occasions else 'withdrawn'}." for name, occasions in named.items()
        )
        return Filing([], said, None, {TIMETABLE: [Possessions(name, tuple(each)) for name, each in named.items()]})

    return office.file("access possessions", compose)


def file_confirmations(office: Office, path: Path) -> str:
    made = changes.read_confirmations(path)
    said = f"Trains confirmed: {sum(each.runs for each in made)}. Not running: {sum(not each.runs for each in made)}."

    def compose() -> Filing[object]:
        sources = office.sources()
        running = {day: {s.train for s, _ in services_on(sources, day, [], [])} for day in {each.day for each in made}}
        if unknown := [each for each in made if each.train not in running[each.day]]:
            raise InputError(*(f"{path}: train {each.train} has no path on {each.day}." for each in unknown))
        return Filing([], said, None, {TIMETABLE: made})

    return office.file(f"access confirm {path.name}", compose)


def file_entitlements(office: Office, path: Path) -> str:
    with reading(path, _ENTITLEMENTS) as rows:
        made = []
        for row in rows:
            start, end = changes.stretch_in(rows, row, office.territory)
            if start and start == end:
                rows.fault(row, "an entitlement is between two different locations")
            figures = rows.need(row, "paths", count(0, 10_000), 0), rows.maybe(row, "range", count(0, 1440))
            made.append(Entitlement(rows.need(row, "operator", words, ""), start, end, *figures))

    def compose() -> Filing[object]:
        _require_kept(office, office.sources(), office.today, current([*office.entitlements(), *made]))
        return Filing(made, f"Entitlements are filed for {listed(dict.fromkeys(each.operator for each in made))}.")

    return office.file(f"access entitlements {path.name}", compose)


def file_operators(office: Office, path: Path) -> str:
    with reading(path, _OPERATORS) as rows:
        made = [
            Operator(
                rows.need(row, "operator", words, ""),
                rows.maybe(row, "accredited until", rows.date),
                rows.maybe(row, "agreement until", rows.date),
                bool(rows.maybe(row, "rollingstock", yes_or_no)),
                bool(rows.maybe(row, "interface plan", yes_or_no)),
                rows.maybe(row, "contact", words) or "",
            )
            for row in rows
        ]
    return office.file(
        f"access operators {path.name}", lambda: Filing(made, f"Filed: {listed(each.name for each in made)}.")
    )


def file_events(office: Office, path: Path) -> str:
    with reading(path, _EVENTS) as rows:
        made = [SpecialEvent(each) for each in changes.windows(rows, office.territory)]
        for row in rows:
            if "date" not in row.cells and not row.cells.keys() >= {"from", "until"}:
                rows.fault(row, "give the event's date, or from and until")
    names = listed(dict.fromkeys(each.occasion.name for each in made))
    return office.file(f"access events {path.name}", lambda: Filing(made, f"Filed: {names}."))


def special_events(office: Office) -> list[Possession]:
    """One that is filed again for the same dates replaces the first."""
    occasions = (each.occasion for each in office.book.of(SpecialEvent))
    return list({(each.name, each.calendar, each.start, each.end): each for each in occasions}.values())


def affected(office: Office, occasion: Possession, start: date, days: int) -> Iterator[tuple[date, list[TrainPath]]]:
    """For each day of a possession or an event, the paths through its place in its hours."""
    sources = office.sources()
    for day in (day for offset in range(days) if occasion.calendar.covers(day := start + timedelta(offset))):
        paths = dict.fromkeys(
            p for each in (day, day + timedelta(1)) for p in daily_plan(office.territory, sources, each).paths
        )
        found = clashes(office.territory, paths, [occasion.on(day, office.territory)])
        yield day, [each.paths[0] for each in found if each.kind == "possession"]


def _require_kept(
    office: Office, after: Sources, start: date, entitlements: Sequence[Entitlement] | None = None
) -> None:
    now = office.entitlements()
    changed = after, now if entitlements is None else entitlements
    if changed[1] and (faults := list(broken(office.territory, (office.sources(), now), changed, start))):
        raise InputError("That would break an entitlement, so nothing was filed.", *(f"  {each}" for each in faults))
