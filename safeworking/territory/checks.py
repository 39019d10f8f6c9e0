"""Turn what a file says into a survey, or list every fault in it."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import TypeVar
from zoneinfo import ZoneInfo, available_timezones

from attrs import define, field, frozen

from safeworking.errors import InputError
from safeworking.territory.survey import End, Entry, LineSurvey, Stop, Survey
from safeworking.territory.track import km, metres
from safeworking.text import did_you_mean, excerpt, fold, listed

MAX_LOCATIONS = 20_000
MAX_NAME = 60
MAX_LOOP = 50_000
_MAX_HINTS = 20
_KEYS = ("name", "km", "yard", "loop", "boundary", "joins", "area", "assumed")
# The command language and the names of codes give these words another meaning.
_RESERVED = ("km", "security", "supplementary")

T = TypeVar("T")


@frozen
class Unreadable:
    """A value that the file's reader could not make out, and why."""

    cause: str


@frozen
class RawEntry:
    where: str
    values: Mapping[str, object]


@frozen
class RawLine:
    where: str
    name: object
    entries: Sequence[RawEntry]


@define
class Faults:
    source: str
    found: list[str] = field(factory=list)

    def add(self, where: str, cause: str) -> None:
        self.found.append(": ".join(filter(None, (self.source, where, cause.strip()))))

    def read(self, where: str, key: str, value: object, convert: Callable[[object], T]) -> T | None:
        if isinstance(value, Unreadable):
            self.add(where, f"{key} {value.cause}.")
            return None
        try:
            return convert(value)
        except ValueError as error:
            self.add(where, f"{key} is missing." if value is None else f"{key} {error}, not {_shown(value)}.")
            return None

    def unknown_keys(self, where: str, values: Mapping[str, object], known: Sequence[str]) -> None:
        for key in values:
            if key not in known:
                hint = did_you_mean(key, known) or f"The keys here are {listed(known)}."
                self.add(where, f"unknown key {excerpt(key)}. {hint}")


def checked(faults: Faults, name: object, timezone: object, lines: Sequence[RawLine]) -> Survey:
    if sum(len(line.entries) for line in lines) > MAX_LOCATIONS:
        raise InputError(f"{faults.source}: has over the limit of {MAX_LOCATIONS:,} locations.")
    title = faults.read("", "name", name, lambda value: _text(value, 200))
    zone = _timezone(faults, timezone)
    if not lines:
        faults.add("", "has no lines of locations.")
    read = [[(raw.where, _entry(faults, raw)) for raw in line.entries] for line in lines]
    names = _line_names(faults, lines)
    homes = _homes(faults, lines, read)
    for entries in read:
        _check_line(faults, entries, homes)
    _check_areas(faults, [(where, entry) for entries in read for where, entry in entries if entry and not entry.joins])
    if faults.found or title is None or zone is None:
        raise InputError(*faults.found)
    surveyed = (LineSurvey(n, tuple(e for _, e in es if e)) for n, es in zip(names, read, strict=True))
    return Survey(title, zone, tuple(surveyed))


def _timezone(faults: Faults, value: object) -> str | None:
    name = faults.read("", "timezone", value, _text)
    try:
        return name and ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        hint = did_you_mean(str(name), available_timezones()) or "Give a name such as Australia/Sydney."
        faults.add("", f"unknown timezone {excerpt(name)}. {hint}")
        return None


def _line_names(faults: Faults, lines: Sequence[RawLine]) -> list[str]:
    names, seen = [], set()
    for line in lines:
        name = faults.read(line.where, "the line's name", line.name, _text) or ""
        if name and fold(name) in seen:
            faults.add(line.where, f"duplicate name: there is already a line called {name}.")
        if len(line.entries) < 2:
            faults.add(line.where, "a line needs at least two locations.")
        names.append(name)
        seen.add(fold(name))
    return names


def _entry(faults: Faults, raw: RawEntry) -> Entry | None:
    """None where its position cannot be trusted, so that one fault does not breed others."""
    where, values = raw.where, raw.values
    faults.unknown_keys(where, values, _KEYS)

    def optional(key: str, convert: Callable[[object], T]) -> T | None:
        return faults.read(where, key, values[key], convert) if key in values else None

    name = faults.read(where, "name", values.get("name"), _location_name)
    middle = faults.read(where, "km", values.get("km"), _km)
    yard, loop, joins = optional("yard", _yard), optional("loop", _loop), optional("joins", _end)
    boundary, assumed = optional("boundary", _flag), optional("assumed", _assumed)
    if name is None or middle is None or ("joins" in values and not joins):
        return None
    entry = Entry(name, middle, yard, loop, bool(boundary), joins, assumed or (), optional("area", _text))
    for fault in _entry_faults(entry):
        faults.add(where, fault)
    return entry


def _entry_faults(entry: Entry) -> Iterator[str]:
    start, end = entry.limits
    yard = f"yard (km {km(start)} to {km(end)})"
    if entry.joins:
        if entry.yard or entry.loop or entry.boundary or entry.area:
            yield "a junction entry gives only name, km and joins; the rest belongs on its own line."
    elif not start < entry.km < end:
        yield f"km {km(entry.km)} is outside its {yard}."
    elif entry.loop and entry.loop > end - start:
        yield f"the loop of {entry.loop} m is longer than its {yard}, which is {end - start} m."
    elif entry.loop and not (start < entry.roads[0] and entry.roads[1] < end):
        roads = " to ".join(map(km, entry.roads))
        yield f"the loop (km {roads}) must lie inside its {yard}, with a throat at each end."


Read = Sequence[tuple[str, Entry | None]]


def _homes(faults: Faults, lines: Sequence[RawLine], read: Sequence[Read]) -> dict[str, Entry | None]:
    """Each name's describing entry; None for one that is there but unreadable."""
    homes: dict[str, Entry | None] = {}
    first: dict[str, str] = {}
    for line, entries in zip(lines, read, strict=True):
        on_line: dict[str, str] = {}
        for raw, (where, entry) in zip(line.entries, entries, strict=True):
            key = fold(str(raw.values.get("name", "")))
            if not key:
                continue
            if key in on_line:
                faults.add(where, f"duplicate name: it is already at {on_line[key]}.")
            elif "joins" not in raw.values and key in homes:
                advice = "If it is a junction, give joins: up or down."
                faults.add(where, f"duplicate name: it is already at {first[key]}. {advice}")
            elif "joins" not in raw.values:
                homes[key], first[key] = entry, where
            on_line.setdefault(key, where)
    return homes


def _check_line(faults: Faults, entries: Read, homes: Mapping[str, Entry | None]) -> None:
    stops = []
    for index, (where, entry) in enumerate(entries, 1):
        if entry is None:
            continue
        if entry.joins and fold(entry.name) not in homes:
            names = (home.name for home in homes.values() if home)
            hint = did_you_mean(entry.name, names) if len(faults.found) < _MAX_HINTS else ""
            faults.add(where, f"unknown junction: no other line describes {entry.name}. {hint}")
        elif home := (homes[fold(entry.name)] if entry.joins else entry):
            stops.append((where, Stop.of(entry, home, last=index == len(entries))))
    for (_, before), (where, stop) in pairwise(stops):
        if stop.km <= before.km:
            cause = f"km {km(stop.km)} is out of order: it must be beyond {before.home.name}"
            faults.add(where, f"{cause} at km {km(before.km)}.")
        elif stop.limits[0] <= before.limits[1]:
            faults.add(
                where,
                f"its yard (from km {km(stop.limits[0])}) overlaps or touches that of {before.home.name} "
                f"(to km {km(before.limits[1])}). A section must lie between them.",
            )


def _check_areas(faults: Faults, homes: Sequence[tuple[str, Entry]]) -> None:
    """A location that was forgotten would be open to every desk."""
    spelt: dict[str, str] = {}
    for where, entry in homes if any(entry.area for _, entry in homes) else ():
        if entry.area is None:
            faults.add(where, "area is missing. Once one location has an area, they all need one.")
        elif (first := spelt.setdefault(fold(entry.area), entry.area)) != entry.area:
            faults.add(where, f"area {excerpt(entry.area)} is spelt {excerpt(first)} further up.")


def _shown(value: object) -> str:
    return excerpt(f"[{', '.join(map(str, value[:5]))}]" if isinstance(value, list) else value)


def _text(value: object, most: int = MAX_NAME) -> str:
    text = " ".join(value.split()) if isinstance(value, str) else ""
    if not (fold(text) and len(text) <= most and text.isprintable()) or re.search('["\u201c-\u201e]', text):
        raise ValueError(f"must be 1 to {most} printable characters with no double quote")
    return text


def _location_name(value: object) -> str:
    name = _text(value)
    if fold(name) in _RESERVED:
        raise ValueError(f"must be a word other than {listed(_RESERVED)}")
    return name


def _number(value: object) -> Decimal:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError("must be a number, without quotes")
    return Decimal(value)


def _km(value: object) -> int:
    return metres(_number(value))


def _yard(value: object) -> tuple[int, int]:
    if not isinstance(value, list) or len(value) != 2 or _km(value[0]) >= _km(value[1]):
        raise ValueError("must be the km of its two limits, the lower first")
    return _km(value[0]), _km(value[1])


def _loop(value: object) -> int:
    length = _number(value)
    if not length.is_finite() or not 1 <= length <= MAX_LOOP or length % 1:
        raise ValueError(f"must be whole metres from 1 to {MAX_LOOP:,}")
    return int(length)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError("must be true or false")
    return value


def _end(value: object) -> End:
    if str(value).lower() not in ("up", "down"):
        raise ValueError("must be up or down")
    return "up" if str(value).lower() == "up" else "down"


def _assumed(value: object) -> tuple[str, ...]:
    if not isinstance(value, list) or any(key not in _KEYS[1:-1] for key in value):
        raise ValueError(f"must be a list of keys from {listed(_KEYS[1:-1])}")
    return tuple(value)
