"""What the NCO can ask for. A declaration that was left out is False or None, for a rule to refuse."""

from collections.abc import Mapping
from datetime import datetime, time
from enum import StrEnum
from typing import Literal

from attrs import field, frozen

from safeworking.rules.codes import Seal
from safeworking.rules.ledger import Use
from safeworking.rules.state import Assurance
from safeworking.territory.places import Km, Mention

Trigger = Literal["fulfil", "cancel"]
Fitness = int | Literal["normal"]


class Movement(StrEnum):
    UNSTARTED = "unstarted"
    UNFINISHED = "unfinished"
    FINISHED = "finished"


@frozen
class Command:
    pass


@frozen
class Join:
    toa: str
    code: str | None = field(default=None, repr=False)


@frozen
class Tick(Command):
    now: datetime


@frozen
class EnterTrain(Command):
    train: str
    length: int
    loco: str
    at: Mention


@frozen
class RemoveTrain(Command):
    train: str
    complete: bool = False


@frozen
class ReportPosition(Command):
    train: str
    at: Mention
    disabled: bool = False


@frozen
class CompileTrainOrder(Command):
    train: str
    to: Mention
    via: tuple[Mention, ...] = ()
    instructions: str | None = None


@frozen
class CompileTwoWayOrder(Command):
    use: Use
    train: str
    start: Mention
    to: Mention
    via: tuple[Mention, ...] = ()
    assist: tuple[str, ...] = ()
    joins: tuple[Join, ...] = ()
    pilot: str | None = None
    reason: str | None = None
    instructions: str | None = None


@frozen
class CompileOccupancy(Command):
    holder: str
    start: Mention
    to: Mention
    until: time
    now: datetime
    via: tuple[Mention, ...] = ()
    worksite: tuple[Km, Km] | None = None
    work: str | None = None
    behind: str | None = None
    around: tuple[str, ...] = ()
    joins: tuple[Join, ...] = ()


@frozen
class Assure(Command):
    id: str
    assurances: tuple[Assurance, ...]


@frozen
class Issue(Command):
    id: str
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)


@frozen
class ReadBack(Command):
    """The fields as they were heard."""

    id: str
    party: str | None = None
    start: Mention | None = None
    to: Mention | None = None
    via: tuple[Mention, ...] = ()
    speeds: tuple[int, ...] = ()
    assist: tuple[str, ...] = ()
    joined: tuple[str, ...] = ()
    until: time | None = None
    worksite: tuple[Km, Km] | None = None
    behind: str | None = None
    rear: Km | None = None
    around: tuple[str, ...] = ()


@frozen
class Authorise(Command):
    id: str


@frozen
class ReportClear(Command):
    """`of` is a location's name, or a km."""

    id: str
    of: str | Km
    code: str | None = field(default=None, repr=False)
    loco: str | None = None


@frozen
class Depart(Command):
    id: str


@frozen
class Restrict(Command):
    start: Mention
    to: Mention
    speed: int
    reason: str
    via: tuple[Mention, ...] = ()


@frozen
class Advise(Command):
    id: str
    restriction: str


@frozen
class EndOrder(Command):
    id: str
    trigger: Trigger
    code: str | None = field(default=None, repr=False)
    at: Mention | None = None
    stationary: bool = False
    complete: bool = False
    told: bool = False
    movement: Movement | None = None
    recovered: tuple[str, ...] = ()


@frozen
class EndOccupancy(Command):
    id: str
    trigger: Trigger
    code: str | None = field(default=None, repr=False)
    clear: bool = False
    fitness: Fitness | None = None
    told: bool = False
