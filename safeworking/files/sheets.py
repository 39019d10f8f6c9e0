"""Tables from CSV, TSV and xlsx files, found by their column headings."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice

from attrs import frozen

from safeworking.errors import InputError
from safeworking.files.decoding import decode
from safeworking.text import did_you_mean, excerpt, fold, listed, printable

MAX_ROWS = 50_000
MAX_COLUMNS = 200
MAX_UNPACKED_BYTES = 50_000_000
_HEADING_ROWS = 50
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

# A workbook's numbers stay numbers: only text can be unclear about its decimal mark.
Cell = str | Decimal


@frozen
class Row:
    number: int
    cells: Mapping[str, Cell]
    surplus: tuple[Cell, ...]


@frozen
class Table:
    columns: tuple[str, ...]
    ignored: tuple[str, ...]
    rows: tuple[Row, ...]


@frozen
class Headings:
    """The columns wanted, each with the headings that people give it."""

    aliases: Mapping[str, tuple[str, ...]]
    required: tuple[str, ...]

    def column(self, heading: Cell) -> str | None:
        whole = fold(re.sub(r"[()\[\]:?*.]", " ", str(heading)))
        for key in (whole, re.sub(r" (in )?(k?m|metres|meters|t|tonnes|min|mins|minutes)$", "", whole)):
            for column, aliases in self.aliases.items():
                if key == column or key in aliases:
                    return column
        return None

    def missing(self, row: Sequence[Cell]) -> list[str]:
        found = {self.column(cell) for cell in row}
        return [column for column in self.required if column not in found]


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _OLD_EXCEL))


def read_table(data: bytes, source: str, headings: Headings) -> Table:
    """The rows under the one heading row that names every required column."""
    return table_in(read_grids(data, source, headings), source, headings)


def read_grids(data: bytes, source: str, headings: Headings) -> dict[str, list[list[Cell]]]:
    """Each sheet's cells. The headings only help to tell which delimiter a text file uses."""
    return _sheets(data, source) if is_workbook(data) else _delimited(decode(data, source), source, headings)


def has_table(grids: Mapping[str, Sequence[Sequence[Cell]]], headings: Headings) -> bool:
    return any(heading_row(grid, headings) is not None for grid in grids.values())


def table_in(grids: Mapping[str, Sequence[Sequence[Cell]]], source: str, headings: Headings) -> Table:
    found = {name: at for name, grid in grids.items() if (at := heading_row(grid, headings)) is not None}
    if not found:
        rows = [row for grid in grids.values() for row in grid[:_HEADING_ROWS]]
        lacking = min(map(headings.missing, rows), key=len, default=headings.required)
        raise InputError(
            f"{source}: no heading row has the columns {listed(headings.required)}; could not find {listed(lacking)}."
        )
    if len(found) > 1:
        raise InputError(f"{source}: sheets {listed(map(excerpt, found))} each hold such a table. Keep one.")
    [(name, at)] = found.items()
    return _table(grids[name], at, source, headings)


def heading_row(grid: Sequence[Sequence[Cell]], headings: Headings) -> int | None:
    return next((at for at, row in enumerate(grid[:_HEADING_ROWS]) if not headings.missing(row)), None)


def _table(grid: Sequence[Sequence[Cell]], at: int, source: str, headings: Headings) -> Table:
    heading = grid[at]
    columns = [headings.column(cell) for cell in heading]
    known = [column for column in columns if column]
    ignored = tuple(str(cell) for cell, column in zip(heading, columns, strict=True) if cell and not column)
    faults = [f"two columns both mean '{column}'." for column in dict.fromkeys(known) if known.count(column) > 1]
    # A misspelt heading would otherwise drop its whole column without a word.
    absent = [column for column in headings.aliases if column not in known]
    faults += [f"unknown column {excerpt(cell)}. {hint}" for cell in ignored if (hint := did_you_mean(cell, absent))]
    if faults:
        raise InputError(*(f"{source}: row {at + 1}: {fault}" for fault in faults))
    rows = []
    for number, row in enumerate(grid[at + 1 :], at + 2):
        if any(cell != "" for cell in row) and row != heading:
            cells = {column: cell for column, cell in zip(columns, row, strict=False) if column and cell != ""}
            rows.append(Row(number, cells, tuple(cell for cell in row[len(heading) :] if cell != "")))
    return Table(tuple(known), ignored, tuple(rows))


def _delimited(text: str, source: str, headings: Headings) -> dict[str, list[list[Cell]]]:
    """The file split by whichever delimiter best reveals the headings."""

    def reader(delimiter: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)

    def lacking(delimiter: str) -> int:
        rows = islice(reader(delimiter), _HEADING_ROWS)
        return min((len(headings.missing(row[:MAX_COLUMNS])) for row in rows), default=0)

    try:
        return {"": _grid(reader(min(",;\t|", key=lacking)), source)}
    except csv.Error as error:
        raise InputError(f"{source}: is not a readable table: {error}. Look for an unclosed quote.") from None


def _sheets(data: bytes, source: str) -> dict[str, list[list[Cell]]]:
    if data.startswith(_OLD_EXCEL):
        raise InputError(f"{source}: is an old or password-protected workbook. Save it as xlsx or CSV.")
    import openpyxl  # slow to import, and most files are text

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(f"{source}: unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=cached) for cached in (True, False)
            )
            grids = {}
            for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
                rows = (s.iter_rows(max_row=MAX_ROWS + 1, max_col=MAX_COLUMNS) for s in (sheet, written))
                grids[sheet.title] = _grid(map(_calculated, *rows), source)
            return grids
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise InputError(f"{source}: is not a readable xlsx workbook: {excerpt(error, 80)}.") from None


def _calculated(values: Iterable[object], formulas: Iterable[object]) -> list[object]:
    """A formula that was never calculated shows as its text, so that it is not taken for a blank."""
    return [
        getattr(formula if _uncalculated(value) else value, "value", None)
        for value, formula in zip(values, formulas, strict=True)
    ]


def _uncalculated(cell: object) -> bool:
    return getattr(cell, "value", None) is None and getattr(cell, "data_type", "n") == "n"


def _grid(rows: Iterable[Iterable[object]], source: str) -> list[list[Cell]]:
    grid: list[list[Cell]] = []
    for row in rows:
        cells = [_cell(value) for value in row]
        if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
            raise InputError(f"{source}: row {len(grid) + 1}: has over the limit of {MAX_COLUMNS} columns.")
        if len(grid) >= MAX_ROWS and any(cells):
            raise InputError(f"{source}: has over the limit of {MAX_ROWS:,} rows.")
        if len(grid) < MAX_ROWS:
            grid.append(cells[:MAX_COLUMNS] if any(cell != "" for cell in cells) else [])
    return grid


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Decimal(f"{value:.12g}")  # drops the binary noise of a calculated cell
    return " ".join(str(value).replace("\u200b", "").split())


def as_text(value: str) -> str:
    """For a CSV cell, so that no spreadsheet takes it for a formula."""
    text = printable(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
