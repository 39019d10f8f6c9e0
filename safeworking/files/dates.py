"""Dates, times of day and days of the week, as people and spreadsheets write them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

from safeworking.files.sheets import Cell
from safeworking.text import excerpt, fold

DAY = 86_400
EVERY_DAY = (0, 1, 2, 3, 4, 5, 6)
DAY_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_MONTHS = "january february march april may june july august september october november december"
_EXCEL_EPOCH = date(1899, 12, 30)
_NUMERIC = re.compile(r"(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)", re.ASCII)
_WEEKDAYS = EVERY_DAY[:5]
_NAMED_DAYS = {
    **dict.fromkeys(("daily", "every day", "all"), EVERY_DAY),
    **dict.fromkeys(("mf", "weekdays"), _WEEKDAYS),
    **dict.fromkeys(("ss", "weekends"), (5, 6)),
}
_CODES = ("m", "tu", "w", "th", "f", "sa", "su")


def day_first(cells: Iterable[Cell]) -> bool | None:
    """The order that a file's own dates show it to use, if they agree."""
    found = (match for cell in cells if (match := _NUMERIC.match(str(cell))))
    orders = {int(match[1]) > 12 for match in found if max(int(match[1]), int(match[2])) > 12}
    return orders.pop() if len(orders) == 1 else None


def read_date(cell: Cell, day_comes_first: bool | None = None) -> date:
    """Raises ValueError, naming the cause, rather than guess."""
    text = re.sub(r"[ T]0?0:00(:00)?Z?$| 12:00(:00)? AM$", "", str(cell).strip().removeprefix("'"))
    readings = _date_readings(text)
    if len(set(readings.values())) > 1:
        if day_comes_first is None:
            one, other = readings[True], readings[False]
            raise ValueError(
                f"{excerpt(text)} could be {one.day} {one:%B} or {other.day} {other:%B}: write {one} or {other}"
            )
        return readings[day_comes_first]
    if not readings:
        raise ValueError(f"{excerpt(text)} is not a date such as 2026-06-01")
    return next(iter(readings.values()))


def _date_readings(text: str) -> dict[bool, date]:
    tries: dict[bool, tuple[int, int, int]] = {}
    if found := re.fullmatch(r"(\d{4})(?:[/.-](\d\d?)[/.-](\d\d?)|(\d\d)(\d\d))", text, re.ASCII):
        tries[True] = int(found[1]), int(found[2] or found[4]), int(found[3] or found[5])
    elif found := _NUMERIC.fullmatch(text):
        one, other, year = map(int, found.groups())
        tries = {True: (year, other, one), False: (year, one, other)}
    elif re.fullmatch(r"[3-7]\d{4}(\.0+)?", text, re.ASCII):
        return {True: _EXCEL_EPOCH + timedelta(int(text[:5]))}
    elif len(numbers := re.findall(r"[0-9]+", text)) == 2 and len(text) < 40:
        words = re.findall(r"[a-z]{3,}", text.lower())
        for month in (n for n, name in enumerate(_MONTHS.split(), 1) if any(name.startswith(word) for word in words)):
            tries[True] = int(numbers[1]), month, int(numbers[0])
    readings = {}
    for order, (year, month, day) in tries.items():
        with suppress(ValueError, OverflowError):
            if 1900 < (made := date(year + 2000 * (year < 100), month, day)).year < 3000:
                readings[order] = made
    return readings


def read_time(cell: Cell) -> int:
    """Seconds from the start of the day. They may run on past 24:00."""
    if isinstance(cell, Decimal) and (cell % 1 or not cell):
        if 0 <= cell < 1:
            return round(cell * DAY)  # a workbook's time that has lost its format
        raise ValueError(f"{excerpt(cell)} could be hours or days: write it as 06:30")
    text, days = str(cell).strip().removeprefix("'").lower(), 0
    # How a workbook's times beyond 24:00 arrive, and how this program writes them.
    for pattern in (r"^(\d) days?, ", r"^1900-01-0(\d) ", r"\+(\d)$"):
        if found := re.search(pattern, text):
            text, days = text.replace(found[0], ""), int(found[1])
    found = re.fullmatch(r"(\d{1,3})[:.h]([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)? ?(?:([ap])\.?m\.?)?", text, re.ASCII)
    found = found or re.fullmatch(r"(\d\d)([0-5]\d)()()", text.zfill(4) if text else "", re.ASCII)
    if not found or (found[4] and not 1 <= int(found[1]) <= 12) or int(found[1]) > 167:
        raise ValueError(f"{excerpt(cell)} is not a time such as 06:30")
    hours = int(found[1]) % 12 + 12 * (found[4] == "p") if found[4] else int(found[1])
    return days * DAY + hours * 3600 + int(found[2]) * 60 + int(found[3] or 0)


def write_time(seconds: int) -> str:
    days, rest = divmod(seconds, DAY)
    return f"{rest // 3600:02}:{rest // 60 % 60:02}" + f":{rest % 60:02}" * bool(rest % 60) + f"+{days}" * bool(days)


def read_days(cell: Cell) -> tuple[int, ...]:
    """Names, ranges, seven digits, or a working timetable's codes: MO is Monday only, FE weekdays except Friday."""
    text = " ".join(re.sub(r"[\u2013\u2014]|\bto\b", "-", str(cell).lower()).split())
    if named := _NAMED_DAYS.get(fold(text)):
        return named
    if re.fullmatch(r"[01]{1,7}", text) and "1" in text and (len(text) == 7 or isinstance(cell, Decimal)):
        return tuple(day for day, digit in enumerate(text.zfill(7)) if digit == "1")
    if (
        text not in ("we", "mo")
        and (coded := re.fullmatch(rf"((?:{'|'.join(_CODES)})+)([oe])", text))
        and text != "tue"
    ):
        days = {_CODES.index(code) for code in re.findall("|".join(_CODES), coded[1])}
        usual = _WEEKDAYS if max(days) < 5 else EVERY_DAY
        return tuple(sorted(days if coded[2] == "o" else set(usual) - days))
    if str(cell) == "WE":
        return (0, 1, 3, 4)
    days = set()
    for part in re.split(r"[\s,;/&+]+", re.sub(r" ?- ?", "-", text).replace(" and ", " ")):
        first, *rest = (_day_named(name, cell) for name in part.split("-"))
        days |= {(first + step) % 7 for step in range(((rest or [first])[-1] - first) % 7 + 1)}
    return tuple(sorted(days))


def write_days(days: tuple[int, ...]) -> str:
    named = {EVERY_DAY: "Daily", _WEEKDAYS: "Mon-Fri", (): "set dates"}
    return named.get(days) or " ".join(DAY_NAMES[day][:3] for day in days)


def _day_named(name: str, cell: Cell) -> int:
    fits = [day for day, full in enumerate(DAY_NAMES) if name and f"{full.lower()}s".startswith(name)]
    if len(fits) != 1:
        raise ValueError(f"{excerpt(cell)} is not a set of days such as Daily, Mon-Fri or Tue Thu")
    return fits[0]
