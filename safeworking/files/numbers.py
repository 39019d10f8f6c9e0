"""Numbers as spreadsheets write them, with either decimal mark."""

import re
from collections.abc import Iterable
from decimal import Decimal

from safeworking.files.sheets import Cell
from safeworking.text import excerpt

_OTHER_MARK = {".": ",", ",": "."}


def decimal_mark(cells: Iterable[Cell], largest: int) -> str | None:
    """The mark that a file's own figures show it to use, if they agree."""
    marks = set()
    for cell in cells:
        readings = _readings(cell, largest) if isinstance(cell, str) else {}
        if len(readings) == 1:
            marks |= set(readings)
    return marks.pop() if len(marks) == 1 else None


def number(cell: Cell, mark: str | None, largest: int) -> Decimal:
    """Raises ValueError, naming the cause, rather than guess."""
    if isinstance(cell, Decimal):
        return cell
    readings = _readings(cell, largest)
    values = set(readings.values())
    if not values:
        raise ValueError(f"{excerpt(cell)} is not a number up to {largest:,}")
    if len(values) == 1:
        return values.pop()
    if mark is None:
        low, high = sorted(values)
        raise ValueError(f"{excerpt(cell)} could be {low} or {high}: write {low:.4f} or {high}")
    return readings[mark]


def whole_number(cell: Cell, largest: int) -> Decimal:
    """A count, in which `1,200` and `1.200` can only be twelve hundred."""
    if isinstance(cell, str) and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", cell):
        return Decimal(re.sub(r"[.,]", "", cell))
    return number(cell, None, largest)


def _readings(text: str, largest: int) -> dict[str, Decimal]:
    text = text.replace("\u2212", "-").removeprefix("'")
    readings = {}
    for mark, other in _OTHER_MARK.items():
        grouping = rf"[{other} '\u2019]"
        whole = rf"[-+]?([1-9]\d{{0,2}}({grouping}\d{{3}})+|\d{{1,12}})"
        if re.fullmatch(rf"{whole}([{mark}]\d{{0,20}})?([eE][-+]?\d\d?)?", text):
            value = Decimal(re.sub(grouping, "", text).replace(mark, "."))
            if abs(value) <= largest:
                readings[mark] = value
    return readings
