"""The mistakes that simulated crews and Protection Officers make."""

import re
from collections.abc import Iterator
from random import Random

from attrs import evolve, frozen

from safeworking.language.writing import readback_line
from safeworking.rules import commands as c
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.state import State
from safeworking.territory.places import Km, Mention, Named, Part
from safeworking.text import fold


@frozen
class Mistake:
    what: str
    # What an NCO would enter who took it down as heard.
    line: str
    rule: Rule | None
    # The NCO could have known without asking the desk.
    noticeable: bool = False
    aside: str = ""


def possible_mistakes(state: State, command: c.Command, line: str, random: Random) -> Iterator[Mistake]:
    if isinstance(command, c.ReadBack):
        if command.to and (wrong := _misheard(state, command.to)):
            yield Mistake("a misheard limit", readback_line(evolve(command, to=wrong)), Rule.READBACK)
        if party := _swapped(command.party or "", random):
            yield Mistake("a swapped digit", readback_line(evolve(command, party=party)), Rule.READBACK)
    if isinstance(command, c.ReportClear) and (loco := _swapped(command.loco or "", random)):
        yield Mistake("a swapped digit", re.sub(r"(?i)\bloco \S+", f"loco {loco}", line), Rule.LEAD_LOCO)
    if quoted := re.search(r"(?i)\bcode (\d{6})", line):
        other = f"{(int(quoted[1]) + random.randrange(1, 10**6)) % 10**6:06}"
        rule = Rule.LOCATION_CODE if isinstance(command, c.ReportClear) else Rule.SECURITY_CODE
        rule = Rule.SUPPLEMENTARY_CODE if getattr(command, "joins", None) else rule
        yield Mistake("the wrong code", line.replace(quoted[1], other, 1), rule)
    if isinstance(command, c.EndOrder) and command.stationary:
        rolling = re.sub(r"(?i) stationary\b", "", line)
        yield Mistake("a call before stopping", rolling, Rule.STATIONARY, True, " We are just rolling to a stand now.")


def _misheard(state: State, limit: Mention) -> Mention | None:
    if isinstance(limit, Km):
        return evolve(limit, metre=limit.metre + 10_000)
    locations = list(state.territory.locations.values())
    location = state.territory.locations.get(fold(limit.name))
    if location is None:
        return None
    if location.entry.loop and limit.part in (Part.MAIN, Part.LOOP):
        return evolve(limit, part=Part.MAIN if limit.part is Part.LOOP else Part.LOOP)
    index = locations.index(location)
    return Named(locations[index + 1 if index + 1 < len(locations) else index - 1].name, limit.part)


def _swapped(text: str, random: Random) -> str | None:
    places = [i for i in range(len(text) - 1) if text[i : i + 2].isdigit() and text[i] != text[i + 1]]
    if not places:
        return None
    i = random.choice(places)
    return f"{text[:i]}{text[i + 1]}{text[i]}{text[i + 2 :]}"
