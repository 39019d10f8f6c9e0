"""The pieces that many commands are built from."""

from collections.abc import Callable, Mapping
from datetime import datetime

from attrs import define, field

from safeworking.language.words import Clause, Words
from safeworking.rules.commands import Command, Join
from safeworking.territory.places import Km


@define
class Line(Words):
    """The words after the verb, with when they were typed by whom, and at the desk for which areas."""

    now: datetime = field(kw_only=True)
    officer: str = field(kw_only=True)
    areas: tuple[str, ...] = field(kw_only=True)

    def only_id(self, command: Callable[[str], Command]) -> Command:
        id = self.id()
        self.finish()
        return command(id)


Readers = Mapping[str, Callable[[Line], Command]]


def _join(line: Words) -> Join:
    return Join(line.id(), line.code() if line.accept("code") else None)


def _worksite(line: Words) -> tuple[Km, Km]:
    first = line.km()
    return first, line.km() if line.is_km_next() else first


DECLARATION = Clause()
PLACE = Clause(Words.place, required=True)
VIA = Clause(Words.place, repeats=True)
TRAINS = Clause(Words.train_or_vehicles, repeats=True)
IDS = Clause(Words.id, repeats=True)
JOINS = Clause(_join, repeats=True)
WORKSITE = Clause(_worksite)
NAME = Clause(Words.name)
TEXT = Clause(Words.text)
CODE = Clause(Words.code)
LOCO = Clause(Words.loco)
LENGTH = Clause(Words.length)
UNTIL = Clause(Words.time, required=True)
