"""Reading a territory from a spreadsheet with one location a row."""

import re
from collections import Counter
from collections.abc import Callable
from decimal import Decimal

from attrs import evolve

from safeworking.files.numbers import decimal_mark, number, whole_number
from safeworking.files.sheets import Cell, Headings, Row, read_table
from safeworking.territory.checks import MAX_LOOP, Faults, RawEntry, RawLine, Unreadable, checked
from safeworking.territory.survey import DEFAULT_TIMEZONE, Survey
from safeworking.territory.track import MAX_KM
from safeworking.text import excerpt, fold, listed


def _yard_headings(*ends: str) -> tuple[str, ...]:
    shapes = ("yard {}", "yard{}", "{} yard", "yard limit {}", "{} yard limit", "{} limit")
    return tuple(shape.format(end) for shape in shapes for end in ends)


HEADINGS = Headings(
    {
        "line": ("line name",),
        "name": ("location", "location name", "station", "station name"),
        "km": ("kms", "kilometres", "kilometers", "kilometrage"),
        "loop": ("loop length", "standing room"),
        "yard from": _yard_headings("from", "start", "up", "low", "min", "1"),
        "yard to": _yard_headings("to", "end", "down", "high", "max", "2"),
        "yard": ("yard limits",),
        "boundary": (),
        "joins": (),
        "area": ("control area",),
    },
    required=("line", "name", "km"),
)
_BLANKS = ("", "none", "no", "nil", "n/a", "na", "null")
_YES = ("yes", "y", "true", "1", "x")
_NO = ("n", "false", "0")


def read_location_list(
    data: bytes, source: str, name: str | None = None, timezone: str | None = None
) -> tuple[Survey, list[str]]:
    """The survey, and a note of each thing that was assumed or left out."""
    table = read_table(data, source, HEADINGS)
    faults = Faults(source)
    # A lost yard or loop column would shrink what a train is taken to hold.
    for heading in table.ignored:
        if re.search(r"\b(yard|loop)", fold(heading)):
            faults.add("", f"unknown column {excerpt(heading)}. Call it loop, yard from or yard to.")
    figures = (row.cells.get(column, "") for row in table.rows for column in ("km", "yard from", "yard to"))
    mark = decimal_mark(map(_without_unit, figures), MAX_KM)
    lines = _lines(faults, table.rows, mark)
    title = name or listed(str(line.name) for line in lines[:3]) or "Unnamed"
    survey = checked(faults, title, timezone or DEFAULT_TIMEZONE, lines)
    notes = [f"Column {excerpt(heading)} was not used." for heading in table.ignored]
    if timezone is None:
        notes.append(f"The timezone is assumed to be {DEFAULT_TIMEZONE}.")
    if "boundary" not in table.columns:
        survey = _bounded_at_line_ends(survey)
        notes.append("With no boundary column, each open end of a line is assumed to be a boundary.")
    return survey, notes


def _lines(faults: Faults, rows: tuple[Row, ...], mark: str | None) -> list[RawLine]:
    entries: dict[str, list[RawEntry]] = {}
    lines = []
    line: Cell | None = None
    for row in rows:
        # Merged cells name the line once, above its locations.
        line = row.cells.get("line", line)
        where = f"row {row.number}" + (f" {excerpt(row.cells['name'])}" if "name" in row.cells else "")
        if row.surplus:
            faults.add(where, "has more cells than there are headings. Quote any cell that holds a comma.")
        elif line is None:
            faults.add(where, "line is missing.")
        else:
            key = fold(str(line))
            if key not in entries:
                entries[key] = []
                lines.append(RawLine(f"row {row.number}, line {excerpt(line)}", str(line), entries[key]))
            entries[key].append(RawEntry(where, _values(row, mark)))
    return lines


def _values(row: Row, mark: str | None) -> dict[str, object]:
    cells = {key: cell for key, cell in row.cells.items() if key == "name" or fold(str(cell)) not in _BLANKS}

    def read_km(cell: Cell) -> Decimal:
        return number(_without_unit(cell), mark, MAX_KM)

    readers: dict[str, Callable[[Cell], object]] = {
        "name": str,
        "km": read_km,
        "loop": lambda cell: whole_number(_without_unit(cell, "m"), MAX_LOOP),
        "boundary": _yes_or_no,
        "joins": str,
        "area": str,
    }
    values: dict[str, object] = {}
    for key in readers.keys() & cells.keys():
        try:
            values[key] = readers[key](cells[key])
        except ValueError as error:
            values[key] = Unreadable(str(error))
    if values.get("loop") == 0:
        del values["loop"]
    limits = [cells[key] for key in ("yard from", "yard to") if key in cells]
    if "yard" in cells:
        limits += re.split(r"(?<=\d)\s*(?:[-\u2013/;]|to\b|,\s|\s)\s*", str(cells["yard"]).strip("[]"))
    if limits:
        try:
            values["yard"] = [read_km(limit) for limit in limits]
        except ValueError as error:
            values["yard"] = Unreadable(str(error))
    return values


def _without_unit(cell: Cell, unit: str = "km") -> Cell:
    return re.sub(rf"(?i)^{unit} ?| ?{unit}$", "", cell) if isinstance(cell, str) else cell


def _yes_or_no(cell: Cell) -> bool:
    if fold(str(cell)) not in _YES + _NO:
        raise ValueError(f"must be yes or no, not {excerpt(cell)}")
    return fold(str(cell)) in _YES


def _bounded_at_line_ends(survey: Survey) -> Survey:
    # A location is open at one end unless lines are attached to both.
    attached: Counter[tuple[str, str]] = Counter()
    for line in survey.lines:
        for index, entry in enumerate(line.entries):
            ends = [end for end, used in (("up", index > 0), ("down", entry != line.entries[-1])) if used]
            for end in [entry.joins] if entry.joins and len(ends) == 1 else ends:
                attached[fold(entry.name), end] += 1
    lines = []
    for line in survey.lines:
        entries = (
            entry
            if entry.joins or all(attached[fold(entry.name), end] for end in ("up", "down"))
            else evolve(entry, boundary=True, assumed=("boundary",))
            for entry in line.entries
        )
        lines.append(evolve(line, entries=tuple(entries)))
    return evolve(survey, lines=tuple(lines))
