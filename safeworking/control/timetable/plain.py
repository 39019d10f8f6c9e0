"""The plain timetable: a row for each call. Notices and applications use the same rows, with more columns."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve

from safeworking.control.priority.networks import TrainClass
from safeworking.control.timetable.services import Backward, Calendar, Call, Service, in_order, is_a_number
from safeworking.files.dates import EVERY_DAY, read_days, read_time
from safeworking.files.rows import Rows, count, is_blank, one_of, words
from safeworking.files.sheets import Cell, Headings, Row
from safeworking.text import excerpt, fold

TRAIN = ("train number", "train no", "train id", "number", "service", "business id")
FROM, UNTIL = ("from date", "start", "start date", "valid from"), ("to", "to date", "end", "end date", "valid to")
COLUMNS: Mapping[str, tuple[str, ...]] = {
    "train": TRAIN,
    "location": ("stop", "station", "place", "stop name"),
    "arrive": ("arr", "arrival", "arrival time", "arrives"),
    "depart": ("dep", "departure", "departure time", "departs", "time"),
    "days": ("days run", "runs"),
    "from": FROM,
    "until": UNTIL,
    "date": (),
    "class": ("train class",),
    "operator": ("rail operator",),
    "length": ("train length", "overall length"),
    "loco": ("locomotive", "lead loco"),
}
HEADINGS = Headings(COLUMNS, required=("train", "location", "depart"))
CLASSES = {each.value: each for each in TrainClass}
_OF_A_CALL = ("location", "arrive", "depart")


def groups(rows: Rows) -> Iterator[tuple[Row, list[Row]]]:
    """Each train's particulars, and its calls. A blank repeats what is above it; anything different starts another."""
    found: list[tuple[dict[str, Cell], list[Row]]] = []
    latest: dict[str, tuple[dict[str, Cell], list[Row]]] = {}
    group = None
    for row in rows:
        stated = {key: cell for key, cell in row.cells.items() if key not in _OF_A_CALL and not is_blank(row, key)}
        group = latest.get(words(stated["train"]).upper()) if "train" in stated else group
        above = group[0] if group else {}
        differing = [key for key in stated if key in above and fold(words(stated[key])) != fold(words(above[key]))]
        if group is None or differing:
            # Otherwise a slip in one cell would quietly cut a train in two.
            if group and not any(stated.get(key) != above.get(key) for key in stated.keys() & _SEPARATING):
                key, first = differing[0], group[1][0].number
                rows.fault(
                    row, f"{key} is {excerpt(stated[key])}, but {excerpt(above[key])} for the same train in row {first}"
                )
            else:
                found.append(group := ({"train": group[0]["train"]} if group and "train" in group[0] else {}, []))
        group[0].update(stated)
        group[1].append(row)
        latest[words(group[0].get("train", "")).upper()] = group
    for particulars, calls in found:
        yield evolve(calls[0], cells=particulars), calls


_SEPARATING = {"days", "from", "until", "date", "notice", "action"}


def service(rows: Rows, top: Row, calls: Sequence[Row]) -> Service:
    return Service(
        train=rows.need(top, "train", train_number, ""),
        calls=_calls(rows, calls),
        calendar=calendar(rows, top),
        kind=rows.maybe(top, "class", one_of(CLASSES)) or TrainClass.FREIGHT,
        operator=rows.maybe(top, "operator", words) or "",
        length=rows.maybe(top, "length", count(1, 50_000)),
        loco=rows.maybe(top, "loco", train_number) or "",
    )


def calendar(rows: Rows, top: Row) -> Calendar:
    only = rows.maybe(top, "date", rows.date)
    start, end = (rows.maybe(top, column, rows.date) or only for column in ("from", "until"))
    if start and end and end < start:
        rows.fault(top, f"until, {end}, is before from, {start}")
    return Calendar(rows.maybe(top, "days", read_days) or EVERY_DAY, start, end)


def train_number(cell: Cell) -> str:
    if not is_a_number(number := words(cell).upper()):
        raise ValueError(f"must be a number such as 8831 or WT27, not {excerpt(cell)}")
    return number


def _calls(rows: Rows, group: Sequence[Row]) -> tuple[Call, ...]:
    before, calls = len(rows.faults), []
    for row in group:
        arrive, depart = (rows.maybe(row, column, _time) for column in ("arrive", "depart"))
        passing = any(str(row.cells.get(column, "")).endswith("*") for column in ("arrive", "depart"))
        calls.append(Call(rows.need(row, "location", words, ""), arrive, depart, passing))
    if len(calls) < 2:
        rows.fault(group[0], "a train needs at least two locations")
    for row, call in ((group[0], calls[0]), (group[-1], calls[-1])) if len(rows.faults) == before else ():
        if call.arrive is None and call.depart is None:
            rows.fault(row, "a train's first and last locations each need a time")
    try:
        return tuple(in_order(calls))
    except Backward as error:
        rows.fault(group[error.index], str(error))
        return ()


def _time(cell: Cell) -> int:
    return read_time(cell.removesuffix("*") if isinstance(cell, str) else cell)
