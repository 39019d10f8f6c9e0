"""Reading a table's cells as values, collecting every fault with its row."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from attrs import define, field

from safeworking.errors import InputError
from safeworking.files.dates import day_first, read_date
from safeworking.files.decoding import read_bytes
from safeworking.files.numbers import decimal_mark, number, whole_number
from safeworking.files.sheets import Cell, Headings, Row, Table, read_table
from safeworking.text import did_you_mean, excerpt, fold, listed

T = TypeVar("T")

_BLANKS = ("", "n/a", "na", "null", "none", "nil")
_YES, _NO = ("yes", "y", "true", "1", "x"), ("no", "n", "false", "0")


@define
class Rows:
    table: Table
    source: str
    faults: list[str] = field(factory=list)
    _day_first: bool | None = field(init=False)

    def __attrs_post_init__(self) -> None:
        self._day_first = day_first(cell for row in self.table.rows for cell in row.cells.values())
        for row in self.table.rows:
            if row.surplus:
                self.fault(row, "has more cells than there are headings. Quote any cell that holds a comma")

    def __iter__(self) -> Iterator[Row]:
        return iter(self.table.rows)

    def fault(self, row: Row, cause: str) -> None:
        self.faults.append(f"{self.source}: row {row.number}: {cause.rstrip('.')}{'.' * (cause[-1] != '?')}")

    def maybe(self, row: Row, column: str, read: Callable[[Cell], T]) -> T | None:
        try:
            return None if is_blank(row, column) else read(row.cells[column])
        except ValueError as error:
            self.fault(row, f"{column} {error}")
            return None

    def need(self, row: Row, column: str, read: Callable[[Cell], T], otherwise: T) -> T:
        """`otherwise` only lets reading go on, so that the later faults are found too."""
        if is_blank(row, column):
            self.fault(row, f"{column} is missing")
        return otherwise if (value := self.maybe(row, column, read)) is None else value

    def date(self, cell: Cell) -> date:
        return read_date(cell, self._day_first)

    def figure(self, column: str, largest: int) -> Callable[[Cell], Decimal]:
        mark = decimal_mark((row.cells.get(column, "") for row in self), largest)

        def read(cell: Cell) -> Decimal:
            if not 0 < (value := number(cell, mark, largest)) <= largest:
                raise ValueError(f"must be above 0 and at most {largest:,}, not {excerpt(cell)}")
            return value

        return read

    def finish(self) -> None:
        if not self.table.rows:
            self.faults.append(f"{self.source}: has no rows under its headings.")
        if self.faults:
            raise InputError(*sorted(dict.fromkeys(self.faults), key=lambda fault: _row_of(fault, self.source)))


@contextmanager
def reading(path: Path, headings: Headings) -> Iterator[Rows]:
    """Raises InputError at the end, with every fault."""
    rows = Rows(read_table(read_bytes(path), str(path), headings), str(path))
    yield rows
    rows.finish()


def is_blank(row: Row, column: str) -> bool:
    return fold(str(row.cells.get(column, ""))) in _BLANKS


def words(cell: Cell) -> str:
    """A number used as a name loses the decimals that a spreadsheet gave it."""
    text = str(cell).removeprefix("'")
    return (
        text.partition(".")[0] if text.replace(".", "", 1).isdigit() and not text.partition(".")[2].strip("0") else text
    )


def count(least: int, most: int) -> Callable[[Cell], int]:
    def read(cell: Cell) -> int:
        value = whole_number(cell.removesuffix("m").strip() if isinstance(cell, str) else cell, most)
        if value % 1 or not least <= value <= most:
            raise ValueError(f"must be a whole number from {least} to {most:,}, not {excerpt(cell)}")
        return int(value)

    return read


def yes_or_no(cell: Cell) -> bool:
    if fold(words(cell)) not in _YES + _NO:
        raise ValueError(f"must be yes or no, not {excerpt(cell)}")
    return fold(words(cell)) in _YES


def one_of(choices: Mapping[str, T]) -> Callable[[Cell], T]:
    known = {fold(name): value for name, value in choices.items()}

    def read(cell: Cell) -> T:
        if fold(str(cell)) not in known:
            hint = did_you_mean(str(cell), choices) or f"Write {listed(choices, 'or')}."
            raise ValueError(f"{excerpt(cell)} is not known. {hint}")
        return known[fold(str(cell))]

    return read


def _row_of(fault: str, source: str) -> int:
    digits = fault.removeprefix(f"{source}: row ").partition(":")[0]
    return int(digits) if digits.isdigit() else 0
