"""A draft territory from a GTFS feed's distances."""

import math
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from statistics import median

from safeworking.control.timetable.gtfs import Feed, Record, station
from safeworking.errors import InputError
from safeworking.territory.survey import DEFAULT_TIMEZONE, YARD_WITHOUT_LOOP, Entry, LineSurvey, Survey
from safeworking.territory.toml_file import read_toml, write_toml
from safeworking.text import listed

_EARTH = 6_371_000
# GTFS leaves the unit to the feed.
_UNITS = {"metres": 1.0, "kilometres": 1000.0, "miles": 1609.344, "feet": 0.3048}


def draft_territory(path: Path) -> tuple[Survey, list[str]]:
    """One line, along the trip with the most stops."""
    feed = Feed(path)
    stops, trips = feed.stops(), feed.trips()
    usable = [rows for rows in trips.values() if all(row["stop_id"] in stops for row in rows)]
    rows = max(usable, key=lambda rows: (len({row["shape_dist_traveled"] for row in rows}) > 1, len(rows)), default=[])
    along = [row.read("shape_dist_traveled", _figure) for row in rows]
    feed.finish()
    if len({*along} - {None}) < 2:
        raise InputError(f"{path}: stop_times.txt gives no shape_dist_traveled, so it has no distances to draft from.")
    places = [stops[row["stop_id"]] for row in rows]
    names = [station(place["stop_name"]) for place in places]
    stated = [b - a if a is not None and b is not None else 0 for a, b in pairwise(along)]
    direct = [_straight_line(a, b) for a, b in pairwise(places)]
    unit = _unit(stated, direct)
    kms, guessed, notes = [0], [False], [f"Distances are taken to be in {unit}."]
    for (here, there), gap, least in zip(pairwise(names), stated, direct, strict=True):
        if short := gap * _UNITS[unit] < max(1, 0.9 * least):
            if not least:
                raise InputError(f"{path}: gives neither a distance nor positions from {here} to {there}.")
            notes.append(f"{here} to {there} has no believable distance, so the straight line is used.")
        kms.append(kms[-1] + round(least if short else gap * _UNITS[unit]))
        guessed.append(guessed[-1] or short)
    called = {station(stops[row["stop_id"]]["stop_name"]) for rows in usable for row in rows}
    notes += [f"Not on that line, and left out: {listed(sorted(off))}."] if (off := called - {*names}) else []
    notes.append("A feed says nothing of loops or yards. Add them, and check every figure, before using it.")
    zone = next((row["agency_timezone"] for row in feed.table("agency.txt", optional=True)), "") or DEFAULT_TIMEZONE
    entries = tuple(_entry(names, kms, index, guessed[index]) for index in range(len(names)))
    title = f"{names[0]} to {names[-1]}"
    return read_toml(write_toml(Survey(f"{title} (draft)", zone, (LineSurvey(title[:60], entries),))), str(path)), notes


def _entry(names: list[str], kms: list[int], index: int, guessed: bool) -> Entry:
    km, end = kms[index], index in (0, len(kms) - 1)
    room = min(b - a for a, b in pairwise(kms[max(0, index - 1) : index + 2])) // 3
    yard = (km - room, km + room) if room < YARD_WITHOUT_LOOP else None
    assumed = ("km",) * guessed + ("yard",) * bool(yard) + ("boundary",) * end
    return Entry(names[index], km, yard, boundary=end, assumed=assumed)


def _figure(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (value := float(text.replace(",", "."))) < 1e9:
            return value
    raise ValueError("is not a distance")


def _unit(stated: list[float], direct: list[float]) -> str:
    if not (ratios := [least / gap for gap, least in zip(stated, direct, strict=True) if gap > 0 and least]):
        return "metres" if max(stated) > 500 else "kilometres"
    # Track is typically a tenth longer than the straight line.
    return min(_UNITS, key=lambda unit: abs(math.log(1.1 * median(ratios) / _UNITS[unit])))


def _straight_line(a: Record, b: Record) -> float:
    try:
        (y0, x0), (y1, x1) = ([math.radians(float(each[key])) for key in ("stop_lat", "stop_lon")] for each in (a, b))
        half = math.sin((y1 - y0) / 2) ** 2 + math.cos(y0) * math.cos(y1) * math.sin((x1 - x0) / 2) ** 2
        return 2 * _EARTH * math.asin(math.sqrt(half)) if math.isfinite(half) else 0
    except ValueError:
        return 0
