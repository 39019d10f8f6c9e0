"""What turns a standard timetable into one day's plan, and the files that state it."""

from collections.abc import Iterator
from datetime import date
from enum import StrEnum
from pathlib import Path

from attrs import evolve, frozen

from safeworking.control.plan.paths import instant, locations_on
from safeworking.control.timetable import plain
from safeworking.control.timetable.services import Calendar, Service
from safeworking.files.dates import DAY, read_time
from safeworking.files.rows import Rows, is_blank, one_of, reading, words, yes_or_no
from safeworking.files.sheets import Cell, Headings, Row
from safeworking.territory.layout import Territory
from safeworking.territory.places import PlaceError, find_location


class Action(StrEnum):
    ADD = "add"
    ALTER = "alter"
    CANCEL = "cancel"


ACTIONS = {each.value: each for each in Action} | {"delete": Action.CANCEL}


@frozen
class Notice:
    """A Special Train Notice, a GM Telegram or a one-off path. With no last date, it is permanent."""

    name: str
    action: Action
    # Its calendar is the days on which the notice applies. A cancellation has no calls.
    service: Service
    reason: str = ""
    # It gave no class, so a train that it alters keeps its own.
    keeps_class: bool = False


@frozen
class Edition:
    """A standard timetable, from the day that it takes effect."""

    name: str
    services: tuple[Service, ...]
    start: date = date.min
    version: int = 0
    # The permanent changes that it has taken in.
    changes: tuple[Notice, ...] = ()


@frozen
class Possession:
    name: str
    start: str
    end: str
    calendar: Calendar
    # Seconds from the start of each of its days.
    opens: int
    closes: int

    def on(self, day: date, territory: Territory) -> "Window":
        times = (instant(day, each, territory.zone) for each in (self.opens, self.closes))
        return Window(self.name, self.start, self.end, *times)


@frozen
class Window:
    """A possession on one occasion. It takes the sections between two locations, and any yards between them."""

    name: str
    start: str
    end: str
    opens: int
    closes: int


@frozen
class Confirmation:
    train: str
    day: date
    runs: bool = True
    reason: str = ""


NOTICES = Headings(
    {**plain.COLUMNS, "notice": ("stn", "notice number"), "action": ("change",), "reason": ()},
    required=("notice", "action", "train"),
)
PLACES = {"between": ("from location", "location"), "and": ("to location",)}
WHEN = {
    **{key: plain.COLUMNS[key] for key in ("days", "date", "from", "until")},
    "opens": ("start time", "from time", "starts"),
    "closes": ("end time", "to time", "until time", "ends"),
}
_POSSESSIONS = Headings(
    {"name": ("possession",), **PLACES, **WHEN}, required=("name", "between", "and", "opens", "closes")
)
_CONFIRMATIONS = Headings(
    {"train": plain.TRAIN, "date": ("day",), "runs": ("running", "confirmed"), "reason": ("cause",)}, ("train", "date")
)


def read_notices(path: Path) -> list[Notice]:
    with reading(path, NOTICES) as rows:
        return [notice(rows, top, calls, rows.need(top, "notice", words, "")) for top, calls in plain.groups(rows)]


def notice(rows: Rows, top: Row, calls: list[Row], name: str, usual: Action | None = None) -> Notice:
    action = usual if usual and is_blank(top, "action") else rows.need(top, "action", one_of(ACTIONS), Action.CANCEL)
    if action is Action.CANCEL:
        operator = rows.maybe(top, "operator", words) or ""
        service = Service(
            rows.need(top, "train", plain.train_number, ""), (), plain.calendar(rows, top), operator=operator
        )
    else:
        service = plain.service(rows, top, calls)
    if is_blank(top, "from") and is_blank(top, "date"):
        rows.fault(top, "from is missing: give the date on which it takes effect")
    made = Notice(name, action, service, rows.maybe(top, "reason", words) or "")
    return evolve(made, keeps_class=is_blank(top, "class"))


def read_one_offs(path: Path) -> list[Notice]:
    with reading(path, Headings(NOTICES.aliases, ("train", "date", "location", "depart"))) as rows:
        return [notice(rows, top, calls, "One-off path", Action.ADD) for top, calls in plain.groups(rows)]


def read_possessions(path: Path, territory: Territory) -> list[Possession]:
    with reading(path, _POSSESSIONS) as rows:
        return list(windows(rows, territory))


def windows(rows: Rows, territory: Territory) -> Iterator[Possession]:
    for row in rows:
        opens, closes = rows.maybe(row, "opens", read_time) or 0, rows.maybe(row, "closes", read_time) or DAY
        name, (start, end) = rows.need(row, "name", words, ""), stretch_in(rows, row, territory)
        yield Possession(name, start, end, plain.calendar(rows, row), opens, closes + DAY * (closes <= opens))


def stretch_in(rows: Rows, row: Row, territory: Territory) -> tuple[str, str]:
    def location(cell: Cell) -> str:
        try:
            return find_location(territory, words(cell)).name
        except PlaceError as error:
            raise ValueError(
                f"is not known: {error.cause} {error.advice if 'mean' in error.advice else ''}".strip()
            ) from None

    start, end = (rows.need(row, column, location, "") for column in ("between", "and"))
    try:
        if start and end and start != end:
            locations_on(territory, start, end)
    except PlaceError as error:
        rows.fault(row, error.cause)
    return start, end


def read_confirmations(path: Path) -> list[Confirmation]:
    with reading(path, _CONFIRMATIONS) as rows:
        return [
            Confirmation(
                rows.need(row, "train", plain.train_number, ""),
                rows.need(row, "date", rows.date, date.min),
                rows.maybe(row, "runs", yes_or_no) is not False,
                rows.maybe(row, "reason", words) or "",
            )
            for row in rows
        ]
