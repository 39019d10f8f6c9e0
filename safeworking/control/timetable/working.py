"""A working timetable: a column for each train, and a row for each location."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from attrs import evolve

from safeworking.control.priority.networks import TrainClass
from safeworking.control.timetable.plain import CLASSES, TRAIN, train_number
from safeworking.control.timetable.services import Backward, Calendar, Call, Service, in_order
from safeworking.files.dates import DAY, read_days, read_time
from safeworking.files.rows import count, words
from safeworking.files.sheets import Cell, Headings
from safeworking.text import excerpt, fold

HEADINGS = Headings({"train": TRAIN}, required=("train",))
_PARTICULARS = Headings(
    {
        "days": ("days run", "runs"),
        "operator": (),
        "class": ("train movement type", "type"),
        "length": ("train length",),
        "loco": ("locomotive",),
        "other": ("vehicle formation", "formed by on arrival", "formed by", "forms", "notes"),
    },
    required=(),
)
_SIDES = {"arr": "arrive", "arrive": "arrive", "dep": "depart", "depart": "depart"}
_TIME = r"(?:\d days?, |1900-01-0\d )?\d\d?[:.]\d\d(?::\d\d)?(?: ?[AP]M)?"
_CELL = re.compile(rf"({_TIME})([^\d/]*)(?:/ ?({_TIME})(\D*))?")
_MOVEMENTS = {
    "psng srv": TrainClass.LIMITED_STOP,
    "passenger": TrainClass.LIMITED_STOP,
    "empty": TrainClass.POSITIONING,
}
_EVENING, _SMALL_HOURS = 18 * 3600, 4 * 3600

Grid = Sequence[Sequence[Cell]]
# A row's number, its location or heading, what its second cell says it holds, and its cells.
_Labelled = tuple[int, str, str, Sequence[Cell]]


def read_working(grid: Grid, source: str, faults: list[str]) -> Iterator[Service]:
    """One table may follow another, each under its own row of train numbers."""
    tops = [at for at, row in enumerate(grid) if any(HEADINGS.column(cell) for cell in row[:3])]
    for top, end in zip(tops, [*tops[1:], len(grid)], strict=False):
        left = next(at for at, cell in enumerate(grid[top]) if HEADINGS.column(cell))
        columns = [at for at, cell in enumerate(grid[top]) if at > left and cell != ""]
        rows, evening = list(_labelled(grid, top, end, left, min(columns, default=0))), False
        for number, _, _, cells in rows:
            for at in (at for at in range(min(columns, default=0), len(cells)) if at not in columns):
                if _CELL.fullmatch(str(cells[at])):
                    faults.append(f"{source}: row {number}, column {_letters(at)}: has no train above it.")
        for at in columns:
            found: list[tuple[int, str]] = []
            service = _service(grid[top][at], top + 1, at, rows, found)
            faults += [f"{source}: row {row}, column {_letters(at)}: {cause}." for row, cause in found]
            if service and not found:
                # The last trains of the night stand at the right, and belong to the day before.
                evening |= service.times[0] >= _EVENING
                yield service.shifted(DAY) if evening and service.times[0] < _SMALL_HOURS else service


def _labelled(grid: Grid, top: int, end: int, left: int, first: int) -> Iterator[_Labelled]:
    label = ""
    for number, row in enumerate(grid[top + 1 : end], top + 2):
        own = str(row[left]) if len(row) > left else ""
        label, holds = own or label, fold(" ".join(map(str, row[left + 1 : first]))).rstrip(".")
        yield number, label, holds or ("" if own else "remark"), row


def _service(heading: Cell, top: int, at: int, rows: list[_Labelled], faults: list[tuple[int, str]]) -> Service | None:
    service, calls, numbers, row = Service("", ()), list[Call](), list[int](), top
    try:
        service = Service(train_number(re.sub(r"[\s\u2020\u2021*#]+$", "", words(heading))), ())
    except ValueError as error:
        faults.append((top, f"the train {error}"))
    for row, label, holds, cells in rows:
        if len(cells) <= at or not fold(str(cell := cells[at])).strip(". "):
            continue
        try:
            if particular := _PARTICULARS.column(label):
                service = service if holds == "remark" else _with_particular(service, particular, cell)
            elif (call := _call(label, holds, cell)) is None:
                calls[-1:] = [
                    _noting(last, f"{holds.replace('remark', '')} {cell}") for last in calls[-1:] if last.place == label
                ] or calls[-1:]
            elif calls and calls[-1].place == label and calls[-1].depart is None:
                calls[-1] = _noting(evolve(calls[-1], depart=call.depart), call.note)
            else:
                calls.append(call)
                numbers.append(row)
        except ValueError as error:
            faults.append((row, str(error)))
    if not calls:
        faults.append((top, "the train has no times"))
    try:
        return evolve(service, calls=tuple(in_order(calls)))
    except Backward as error:
        faults.append((numbers[error.index], str(error)))
        return None


def _with_particular(service: Service, particular: str, cell: Cell) -> Service:
    match particular:
        case "days":
            return evolve(service, calendar=Calendar(read_days(cell)))
        case "class":
            key = fold(str(cell))
            return evolve(service, kind=CLASSES.get(key.replace(" ", "-")) or _MOVEMENTS.get(key, TrainClass.FREIGHT))
        case "length":
            return evolve(service, length=count(1, 50_000)(cell))
        case "operator":
            return evolve(service, operator=words(cell))
        case "loco":
            return evolve(service, loco=words(cell))
    return service


def _call(place: str, holds: str, cell: Cell) -> Call | None:
    """None for a platform or a route code."""
    found = _CELL.fullmatch(str(cell))
    if (holds and holds not in _SIDES and not (holds == "remark" and found)) or not re.search(r"\d", str(cell)):
        return None
    if found is None or isinstance(cell, Decimal):
        if not re.fullmatch(r"[\d.]+", str(cell)):
            raise ValueError(f"{excerpt(cell)} is not a time such as 06:30, 06:30* or 06:30/06:35")
        first, second, suffix = read_time(cell), None, ""
    else:
        first, second = read_time(found[1]), read_time(found[3]) if found[3] else None
        suffix = f"{found[2]}{found[4] or ''}".strip()
    call = Call(place, passing="*" in suffix, note=suffix.replace("*", ""))
    if second is not None:
        return evolve(call, arrive=first, depart=second)
    return evolve(call, arrive=first) if _SIDES.get(holds) == "arrive" else evolve(call, depart=first)


def _noting(call: Call, note: str) -> Call:
    return evolve(call, note=", ".join(dict.fromkeys(filter(None, (call.note, note.strip())))))


def _letters(column: int) -> str:
    """As a spreadsheet heads it."""
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
