"""Finding a timetable, and telling which kind of file it is."""

from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path

from safeworking.control.timetable import plain, working
from safeworking.control.timetable.gtfs import is_feed, read_gtfs
from safeworking.control.timetable.services import Service, Timetable
from safeworking.errors import InputError
from safeworking.files.decoding import read_bytes
from safeworking.files.rows import Rows
from safeworking.files.sheets import has_table, read_grids, table_in
from safeworking.territory.layout import Territory
from safeworking.text import excerpt, fold

EXAMPLE = "example"


def load_timetable(source: str) -> Timetable:
    if source == EXAMPLE:
        data = files("safeworking.control").joinpath("builtin", "central-west.csv").read_bytes()
        return Timetable("example (invented)", _read(data, EXAMPLE).services)
    if is_feed(Path(source)):
        return read_gtfs(Path(source))
    return _read(read_bytes(Path(source)), source)


def lacking(territory: Territory, services: Iterable[Service]) -> dict[str, list[str]]:
    """Each stop that the territory does not have, with the trains that call there."""
    found: dict[str, dict[str, None]] = {}
    for service in services:
        for call in service.calls:
            if fold(call.place) not in territory.locations:
                found.setdefault(call.place, {})[service.train] = None
    return {place: list(trains) for place, trains in found.items()}


def _read(data: bytes, source: str) -> Timetable:
    grids = read_grids(data, source, plain.HEADINGS)
    headed = (row for grid in grids.values() for row in grid[:50])
    if has_table(grids, plain.HEADINGS) or any(
        sum(bool(plain.HEADINGS.column(c)) for c in row) > 1 and len(plain.HEADINGS.missing(row)) < 2 for row in headed
    ):
        rows = Rows(table_in(grids, source, plain.HEADINGS), source)
        services = tuple(plain.service(rows, *group) for group in plain.groups(rows))
        rows.finish()
        notes = [f"Column {excerpt(heading)} was not used." for heading in rows.table.ignored]
        notes += ["With no class column, every train is taken to be freight."] * ("class" not in rows.table.columns)
        return Timetable(source, services, tuple(notes))
    faults: list[str] = []
    services = tuple(
        service
        for name, grid in grids.items()
        for service in working.read_working(
            grid, f"{source}: sheet {excerpt(name)}" if len(grids) > 1 else source, faults
        )
    )
    if faults or not services:
        layouts = "the columns train, location and depart, or a row of train numbers headed Train or Business ID"
        raise InputError(*faults or [f"{source}: is not a timetable. It needs {layouts}."])
    notes = [f"Train {each.train} is timed only at {each.calls[0].place}." for each in services if len(each.calls) < 2]
    return Timetable(source, services, tuple(notes))
