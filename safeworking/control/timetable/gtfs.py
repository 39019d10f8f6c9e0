"""A GTFS feed, as a folder or a zip."""

import csv
import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath
from typing import TypeVar

from attrs import define, evolve, field

from safeworking.control.priority.networks import TrainClass
from safeworking.control.timetable.services import Backward, Calendar, Call, Service, Timetable, in_order, is_a_number
from safeworking.errors import InputError
from safeworking.files.dates import DAY_NAMES, read_date, read_time
from safeworking.files.decoding import decode
from safeworking.files.rows import count, words
from safeworking.text import excerpt

T = TypeVar("T")

MAX_BYTES = 200_000_000
_MOST_FAULTS = 100
_RAIL = re.compile(r"[0-2]|1[01]\d|40\d|")
_CLASSES = {"101": TrainClass.LONG_DISTANCE, "102": TrainClass.LONG_DISTANCE, "109": TrainClass.FREQUENT_STOP}


@define
class Record:
    where: str
    cells: dict[str, str]
    faults: list[str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def read(self, column: str, convert: Callable[[str], T], needed: bool = False) -> T | None:
        try:
            return convert(self[column]) if self[column] or needed else None
        except ValueError as error:
            self.fault(f"{column} {error}")
            return None

    def fault(self, cause: str) -> None:
        self.faults.append(f"{self.where}: {cause}.")


@define
class Feed:
    path: Path
    faults: list[str] = field(factory=list)

    def table(self, name: str, *required: str, optional: bool = False) -> Iterator[Record]:
        source, data = f"{self.path}: {name}", self._bytes(name)
        if data is None and not optional:
            raise InputError(f"{self.path}: is not a GTFS feed: it has no {name}.")
        text = decode(data or b"", source).lstrip()
        rows = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=text.partition("\n")[0].count))
        try:
            headings = [each.strip().lower().replace(" ", "_") for each in next(rows, [])]
            if (headings or not optional) and (missing := [each for each in required if each not in headings]):
                raise InputError(f"{source}: row 1: has no column {missing[0]}.")
            for number, row in enumerate(rows, 2):
                if any(cells := [cell.strip() for cell in row]):
                    yield Record(f"{source}: row {number}", dict(zip(headings, cells, strict=False)), self.faults)
        except csv.Error as error:
            raise InputError(f"{source}: is not a readable table: {error}.") from None

    def trips(self) -> dict[str, list[Record]]:
        """Each trip's stop times, in order."""
        found = defaultdict(list)
        for row in self.table("stop_times.txt", "trip_id", "stop_id", "stop_sequence", "departure_time"):
            found[row["trip_id"]].append((row.read("stop_sequence", count(0, 10**9), needed=True) or 0, row))
        return {trip: [row for _, row in sorted(rows, key=lambda each: each[0])] for trip, rows in found.items()}

    def stops(self) -> dict[str, Record]:
        return {row["stop_id"]: row for row in self.table("stops.txt", "stop_id", "stop_name")}

    def finish(self) -> None:
        if self.faults:
            more = [f"{self.path}: and {len(self.faults) - _MOST_FAULTS:,} more."] * (len(self.faults) > _MOST_FAULTS)
            raise InputError(*self.faults[:_MOST_FAULTS], *more)

    def _bytes(self, name: str) -> bytes | None:
        try:
            if self.path.is_dir():
                if not (file := next((each for each in self.path.iterdir() if each.name.lower() == name), None)):
                    return None
                with file.open("rb") as stream:
                    data = stream.read(MAX_BYTES + 1)
            else:
                with zipfile.ZipFile(self.path) as archive:
                    if not (member := _member(archive, name)):
                        return None
                    data = archive.open(member).read(MAX_BYTES + 1)
        except (OSError, zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
            raise InputError(
                f"{self.path}: {name} cannot be read: {getattr(error, 'strerror', None) or error}."
            ) from None
        if len(data) > MAX_BYTES:
            raise InputError(f"{self.path}: {name} is larger than the limit of {MAX_BYTES // 10**6} MB.")
        return data


def is_feed(path: Path) -> bool:
    return path.is_dir() or (path.suffix.lower() == ".zip" and path.exists())


def station(name: str) -> str:
    """`Ararat Railway Station (Ararat)` is Ararat."""
    return re.sub(r"(?i),? (railway )?station\b.*|\s*\(.*\)$", "", name) or name


def read_gtfs(path: Path) -> Timetable:
    feed = Feed(path)
    stops, times, calendars = feed.stops(), feed.trips(), _calendars(feed)
    agencies = {row["agency_id"]: row["agency_name"] for row in feed.table("agency.txt", optional=True)}
    routes = {row["route_id"]: row for row in feed.table("routes.txt", "route_id", optional=True)}
    repeats, services, others = _repeats(feed), list[Service](), 0
    for trip in feed.table("trips.txt", "trip_id", "service_id"):
        route, rows = routes.get(trip["route_id"], trip), times.pop(trip["trip_id"], [])
        if not _RAIL.fullmatch(route["route_type"]):
            others += 1
        elif trip["service_id"] not in calendars:
            trip.fault(f"service_id {excerpt(trip['service_id'])} is in neither calendar.txt nor calendar_dates.txt")
        elif calls := _calls(trip, rows, stops):
            operator = agencies.get(route["agency_id"]) or next(iter(agencies.values()), "")
            kind = _CLASSES.get(route["route_type"], TrainClass.LIMITED_STOP)
            service = Service("", calls, calendars[trip["service_id"]], kind, operator, name=trip["trip_id"])
            for start in repeats.get(trip["trip_id"]) or service.times[:1]:
                number = words(trip["trip_short_name"] or trip["trip_id"]).upper()
                usable = is_a_number(number) and trip["trip_id"] not in repeats
                moved = service.shifted(start - service.times[0])
                services.append(evolve(moved, train=number if usable else f"G{len(services) + 1}"))
    for rows in times.values():
        rows[0].fault(f"trip_id {excerpt(rows[0]['trip_id'])} is not in trips.txt")
    feed.finish()
    notes = [f"{others:,} trips are not by rail, and were left out."] * bool(others)
    return Timetable(
        str(path), tuple(services), (*notes, "GTFS gives no train lengths, and a class only by route_type.")
    )


def _calls(trip: Record, rows: list[Record], stops: dict[str, Record]) -> tuple[Call, ...]:
    calls = []
    for row in rows:
        if row["stop_id"] not in stops:
            row.fault(f"stop_id {excerpt(row['stop_id'])} is not in stops.txt")
        name = station(stops.get(row["stop_id"], row)["stop_name"])
        passing = row["pickup_type"] == row["drop_off_type"] == "1"
        calls.append(Call(name, row.read("arrival_time", read_time), row.read("departure_time", read_time), passing))
    if len(calls) < 2 or any(call.arrive is None and call.depart is None for call in (calls[0], calls[-1])):
        trip.fault("the trip needs at least two stops, with times at its first and last")
        return ()
    try:
        return tuple(in_order(calls))
    except Backward as error:
        rows[error.index].fault(str(error))
        return ()


def _calendars(feed: Feed) -> dict[str, Calendar]:
    found = {}
    for row in feed.table("calendar.txt", "service_id", "start_date", "end_date", "monday", optional=True):
        days = tuple(day for day, name in enumerate(DAY_NAMES) if row.read(name.lower(), count(0, 1), needed=True))
        start, end = (row.read(key, read_date, needed=True) for key in ("start_date", "end_date"))
        found[row["service_id"]] = Calendar(days, start, end)
    for row in feed.table("calendar_dates.txt", "service_id", "date", "exception_type", optional=True):
        was, day = found.get(row["service_id"], Calendar(())), row.read("date", read_date, needed=True)
        if day and (kind := row.read("exception_type", count(1, 2), needed=True)):
            found[row["service_id"]] = (
                evolve(was, also=(*was.also, day)) if kind == 1 else evolve(was, but_not=(*was.but_not, day))
            )
    return found


def _repeats(feed: Feed) -> dict[str, list[int]]:
    starts: dict[str, list[int]] = defaultdict(list)
    for row in feed.table("frequencies.txt", "trip_id", "start_time", "end_time", "headway_secs", optional=True):
        first, last = (row.read(key, read_time, needed=True) or 0 for key in ("start_time", "end_time"))
        starts[row["trip_id"]] += range(first, last, row.read("headway_secs", count(60, 86_400), needed=True) or 86_400)
    return dict(starts)


def _member(archive: zipfile.ZipFile, name: str) -> str | None:
    """Zipping a folder puts the files one level down."""
    return min((each for each in archive.namelist() if PurePosixPath(each).name.lower() == name), key=len, default=None)
