"""Reading and checking a Train Consist (RIC Annexure 2) or a Train Manifest (WAGR 4)."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from attrs import evolve

from safeworking.access.records import Consist, Vehicle
from safeworking.control.timetable.plain import TRAIN, train_number
from safeworking.files.decoding import read_bytes
from safeworking.files.numbers import number, whole_number
from safeworking.files.rows import Rows, count, is_blank, words, yes_or_no
from safeworking.files.sheets import Cell, Headings, Row, Table, has_table, heading_row, read_grids, table_in
from safeworking.text import excerpt, listed

_PARTICULARS = Headings(
    {
        "operator": ("rail operator",),
        "train": TRAIN,
        "origin": (),
        "destination": (),
        "date": ("date of departure",),
        "vehicles": ("number of vehicles",),
        "gross weight": ("gross mass", "gross tonnes"),
        "trailing weight": ("trailing load", "trailing tonnes"),
        "length": ("train length",),
        "locomotives": ("locomotive", "motive power"),
        "passenger capacity": (),
        "crew": (),
        "crew phone": ("crew contact", "telephone"),
    },
    required=("train",),
)
_VEHICLES = Headings(
    {
        "vehicle": ("vehicle number", "vehicle no"),
        "classification": ("vehicle classification", "class"),
        "weight": ("gross weight", "gross mass", "mass"),
        "length": (),
        "origin": (),
        "destination": (),
        "goods": ("contents",),
        "passengers": (),
        "dg class": ("dangerous goods class",),
        "un number": ("un", "un no"),
        "dg quantity": ("dangerous goods quantity", "quantity"),
    },
    required=("vehicle", "weight"),
)
_DANGEROUS = ("dg class", "un number", "dg quantity")
_MOST_TONNES = 100_000
# Totals are rounded to a tonne and a metre.
_KILOGRAMS_OUT, _MILLIMETRES_OUT = 500, 1000


def read_consist(path: Path, manifest: bool) -> Consist:
    """Labelled particulars, and under them a row for each vehicle. A manifest may leave the vehicles out."""
    data, source = read_bytes(path), str(path)
    grids = read_grids(data, source, _VEHICLES)
    if manifest and not has_table(grids, _VEHICLES):
        grids, table = read_grids(data, source, _PARTICULARS), Table((), (), ())
    else:
        table = table_in(grids, source, _VEHICLES)
    grid = next(
        (
            each
            for each in grids.values()
            if heading_row(each, _VEHICLES if table.columns else _PARTICULARS) is not None
        ),
        [],
    )
    stated = list(_particulars(grid[: heading_row(grid, _VEHICLES)]))
    rows = Rows(evolve(table, rows=(*stated, *table.rows)), source)
    top = _Top(rows, stated)
    consist = top.consist(manifest)
    consist = evolve(consist, vehicles=tuple(_vehicle(rows, row, consist, manifest) for row in table.rows))
    for column, cause in _discrepancies(consist, top, table.rows):
        rows.fault(top.row(column) if isinstance(column, str) else column, cause)
    rows.finish()
    locomotives = sum(each.kilograms for each in consist.vehicles if each.number in consist.locomotives)
    return evolve(consist, kilograms=consist.kilograms + locomotives * (top.weighed == "trailing weight"))


def _particulars(grid: Sequence[Sequence[Cell]]) -> Iterator[Row]:
    for at, cells in enumerate(grid, 1):
        filled = [cell for cell in cells if cell != ""]
        if len(filled) > 1 and (column := _PARTICULARS.column(filled[0])):
            several = column in ("locomotives", "crew", "crew phone")
            yield Row(
                at,
                {column: ", ".join(map(words, filled[1:])) if several else filled[1]},
                tuple(() if several else filled[2:]),
            )


class _Top:
    """The particulars above the vehicles."""

    def __init__(self, rows: Rows, stated: list[Row]) -> None:
        self.rows, self._stated = rows, dict[str, Row]()
        for row in stated:
            [column] = row.cells
            if self._stated.setdefault(column, row) is not row:
                rows.fault(row, f"{column} is given twice")
        self.weighed = (
            "trailing weight"
            if "trailing weight" in self._stated and "gross weight" not in self._stated
            else "gross weight"
        )

    def row(self, column: str) -> Row:
        return self._stated.get(column, Row(1, {}, ()))

    def consist(self, manifest: bool) -> Consist:
        rows, row = self.rows, self.row

        def text(column: str) -> str:
            return rows.need(row(column), column, words, "")

        crew = [rows.maybe(row(each), each, words) or "" if manifest else text(each) for each in ("crew", "crew phone")]
        return Consist(
            operator=text("operator"),
            train=rows.need(row("train"), "train", train_number, ""),
            day=rows.need(row("date"), "date", rows.date, date.min),
            origin=text("origin"),
            destination=text("destination"),
            count=rows.need(row("vehicles"), "vehicles", count(1, 1000), 0),
            kilograms=rows.need(row(self.weighed), self.weighed, self._tonnes, 0),
            length=rows.need(row("length"), "length", self._metres, 0),
            locomotives=rows.need(row("locomotives"), "locomotives", _locomotives, ()),
            capacity=rows.maybe(row("passenger capacity"), "passenger capacity", count(0, 10_000)),
            crew=", ".join(filter(None, crew)),
        )

    def _tonnes(self, cell: Cell) -> int:
        return round(self._total(cell, "t", _MOST_TONNES) * 1000)

    def _metres(self, cell: Cell) -> int:
        return math.ceil(self._total(cell, "m", 50_000))

    def _total(self, cell: Cell, unit: str, most: int) -> Decimal:
        """No train weighs 1.2 tonnes or is 1.2 metres long, so 1,200 and 1.200 are both twelve hundred."""
        cell = cell.removesuffix(unit).strip() if isinstance(cell, str) else cell
        value = whole_number(cell, most) if re.fullmatch(r"\d[.,]\d{3}", str(cell)) else number(cell, None, most)
        if not 10 <= value <= most:
            raise ValueError(f"must be from 10 to {most:,}, not {excerpt(cell)}")
        return value


def _locomotives(cell: Cell) -> tuple[str, ...]:
    """Leading first. A remark in brackets, such as (inactive), is allowed."""
    names = re.split(r"[\s,;+]+", re.sub(r"\(.*?\)", "", words(cell)).strip(" ,;+"))
    return tuple(train_number(name) for name in names)


def _vehicle(rows: Rows, row: Row, consist: Consist, manifest: bool) -> Vehicle:
    name = rows.need(row, "vehicle", words, "").upper()
    length, passengers = (
        rows.maybe(row, "length", rows.figure("length", 200)),
        bool(rows.maybe(row, "passengers", yes_or_no)),
    )
    said = {each: rows.maybe(row, each, words) or "" for each in ("classification", "origin", "destination", "goods")}
    for column in () if manifest else ("classification", "origin", "destination"):
        rows.need(row, column, words, "")
    if not (manifest or said["goods"] or passengers or name in consist.locomotives):
        rows.fault(row, "goods is missing: say what it carries, or that it is empty")
    return Vehicle(
        number=name,
        kilograms=round(rows.need(row, "weight", rows.figure("weight", 500), Decimal(0)) * 1000),
        millimetres=round(length * 1000) if length else None,
        passengers=passengers,
        dangerous=_dangerous(rows, row, said["goods"]),
        **said,
    )


def _dangerous(rows: Rows, row: Row, goods: str) -> tuple[str, ...]:
    if all(is_blank(row, column) for column in _DANGEROUS):
        if re.search(r"(?i)\b(dangerous goods|dg|un ?\d{4})\b", goods) and not re.search(
            r"(?i)\b(no|non|not)\b", goods
        ):
            rows.fault(row, f"goods {excerpt(goods)} are dangerous, so they need {listed(_DANGEROUS)}")
        return ()
    kind, un, quantity = (rows.need(row, column, words, "") for column in _DANGEROUS)
    kind, un = kind.upper().replace(",", "."), re.sub(r"(?i)^un ?|[,. ]", "", un)
    kind = re.sub(r"(?<=\.\d)0+$", "", kind)
    if kind and not re.fullmatch(r"1\.[1-6][A-HJKLNS]?|2\.[1-3]|4\.[1-3]|[56]\.[12]|[3789]", kind):
        rows.fault(row, f"dg class {excerpt(kind)} is not a class or division, such as 3 or 2.1")
    if un and not re.fullmatch(r"[0-9]{1,4}" if kind.startswith("1") else r"[0-9]{4}", un):
        rows.fault(row, f"un number {excerpt(un)} is not four digits")
    if quantity and not re.search("[1-9]", quantity):
        rows.fault(row, f"dg quantity {excerpt(quantity)} gives no amount")
    if not goods:
        rows.fault(row, "goods is missing: dangerous goods must be named")
    return kind, un.zfill(4), quantity


def _discrepancies(consist: Consist, top: _Top, rows: Sequence[Row]) -> Iterator[tuple[str | Row, str]]:
    vehicles, seen = consist.vehicles, Counter[str]()
    if not top.rows.table.columns:
        return
    for row, each in zip(rows, vehicles, strict=True):
        seen[each.number] += 1
        yield from [(row, f"vehicle {each.number} is listed twice")] * bool(each.number and seen[each.number] > 1)
        yield from [(row, "length is missing")] * (is_blank(row, "length") and any(v.millimetres for v in vehicles))
    if consist.count and consist.count != len(vehicles):
        yield "vehicles", f"vehicles is {consist.count}, but {len(vehicles)} are listed, counting locomotives"
    weighed = [each for each in vehicles if top.weighed == "gross weight" or each.number not in consist.locomotives]
    total = sum(each.kilograms for each in weighed)
    if (
        consist.kilograms
        and all(each.kilograms for each in vehicles)
        and abs(total - consist.kilograms) > _KILOGRAMS_OUT
    ):
        yield (
            top.weighed,
            f"{top.weighed} is {consist.kilograms / 1000:g} t, but the vehicles come to {total / 1000:g} t",
        )
    total = sum(each.millimetres or 0 for each in vehicles)
    if (
        consist.length
        and all(each.millimetres for each in vehicles)
        and abs(total - consist.length * 1000) > _MILLIMETRES_OUT
    ):
        yield "length", f"length is {consist.length} m, but the vehicles come to {total / 1000:g} m"
    if absent := [each for each in consist.locomotives if each not in seen]:
        yield "locomotives", f"locomotive {listed(absent)} is not among the vehicles"
    elif consist.locomotives and vehicles[0].number != consist.locomotives[0]:
        yield (
            rows[0],
            f"the leading vehicle is {vehicles[0].number}, but the lead locomotive is {consist.locomotives[0]}",
        )
    if any(each.passengers for each in vehicles) and not consist.capacity:
        yield "passenger capacity", "passenger capacity is missing, and some vehicles carry passengers"
