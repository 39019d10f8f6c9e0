"""Reading and writing the territory file."""

import json
import re
import tomllib
from decimal import Decimal
from typing import Any

from safeworking.errors import InputError
from safeworking.territory.checks import Faults, RawEntry, RawLine, checked
from safeworking.territory.survey import DEFAULT_TIMEZONE, Entry, Survey
from safeworking.territory.track import km
from safeworking.text import excerpt


def read_toml(text: str, source: str) -> Survey:
    document = _parse(text, source)
    faults = Faults(source)
    faults.unknown_keys("", document, ("name", "timezone", "line"))
    lines = []
    for number, line in enumerate(_tables(faults, "", document, "line"), 1):
        where = f"line {excerpt(line['name'])}" if "name" in line else f"[[line]] {number}"
        faults.unknown_keys(where, line, ("name", "locations"))
        entries = [
            RawEntry(f"{where}, entry {index}" + (f" {excerpt(e['name'])}" if "name" in e else ""), e)
            for index, e in enumerate(_tables(faults, where, line, "locations"), 1)
        ]
        lines.append(RawLine(where, line.get("name"), entries))
    return checked(faults, document.get("name"), document.get("timezone", DEFAULT_TIMEZONE), lines)


def _parse(text: str, source: str) -> dict[str, Any]:
    """A word processor curls quotes, so a file that fails is tried with them straightened."""
    causes = []
    for attempt in dict.fromkeys((text, re.sub("[\u201c\u201d]", '"', text).replace("\xa0", " "))):
        try:
            return tomllib.loads(attempt, parse_float=Decimal)
        except RecursionError:
            causes.append("it is nested too deeply")
        except (ValueError, ArithmeticError) as error:
            causes.append(str(error)[:200])
    raise InputError(f"{source}: is not valid TOML: {causes[-1]}.")


def _tables(faults: Faults, where: str, table: dict[str, Any], key: str) -> list[dict[str, Any]]:
    value = table.get(key, [])
    if isinstance(value, list) and all(isinstance(item, dict) for item in value):
        return value
    example = "[[line]]" if key == "line" else 'locations = [{ name = "Molong", km = 360.030 }]'
    faults.add(where, f"{key} must be a list of tables, written as {example}.")
    return []


def write_toml(survey: Survey) -> str:
    """One location a line, which the usual TOML writers cannot do while keeping three decimals."""
    lines = [f"name = {_string(survey.name)}", f"timezone = {_string(survey.timezone)}"]
    for line in survey.lines:
        lines += ["", "[[line]]", f"name = {_string(line.name)}", "locations = ["]
        lines += [f"  {{ {_pairs(entry)} }}," for entry in line.entries]
        lines.append("]")
    return "\n".join(lines) + "\n"


def _pairs(entry: Entry) -> str:
    values = {
        "name": _string(entry.name),
        "km": km(entry.km),
        "yard": entry.yard and f"[{km(entry.yard[0])}, {km(entry.yard[1])}]",
        "loop": entry.loop,
        "boundary": entry.boundary and "true",
        "joins": entry.joins and _string(entry.joins),
        "area": entry.area and _string(entry.area),
        "assumed": entry.assumed and json.dumps(entry.assumed),
    }
    return ", ".join(f"{key} = {value}" for key, value in values.items() if value)


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
