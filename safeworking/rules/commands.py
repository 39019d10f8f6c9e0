"""What the NCO can ask for. A declaration that was left out is False or None, for a rule to refuse."""

from collections.abc import Mapping
from datetime import datetime, time
from enum import StrEnum
from typing import ClassVar, Literal

from attrs import field, frozen

from safeworking.rules.records.authorities import Assurance
from safeworking.rules.records.codes import Seal
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km, Mention
from safeworking.territory.survey import Survey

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
class Review(Command):
    """Look over a state that was stored, for any body on track that is not held for it."""


@frozen
class EnterTrain(Command):
    train: str
    length: int
    loco: str
    at: Mention
    vehicles: str | None = None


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
class ReportRoll(Command):
    train: str
    at: Mention


@frozen
class CompileTrainOrder(Command):
    use: ClassVar[Use] = Use.TRAIN_ORDER
    train: str
    to: Mention
    via: tuple[Mention, ...] = ()
    instructions: str | None = None
    after: str | None = None
    joins: tuple[Join, ...] = ()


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
    over: tuple[str, ...] = ()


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
    over: tuple[str, ...] = ()
    wrong_direction: bool = False
    use: Use = Use.TOA


@frozen
class Assure(Command):
    id: str
    assurances: tuple[Assurance, ...]


@frozen
class Agree(Command):
    """`areas`, here and below, are those that the desk controls."""

    id: str
    areas: tuple[str, ...] = ()


@frozen
class Issue(Command):
    id: str
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)
    areas: tuple[str, ...] = ()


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
    yard: str | None = None
    conditions: tuple[str, ...] = ()
    over: tuple[str, ...] = ()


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
    """With no speed, a Condition Affecting the Network."""

    start: Mention
    to: Mention
    speed: int | None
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
    # None if nothing was said; empty for `left none`.
    left: tuple[Mention, ...] | None = None
    length: int | None = None
    # Of those that the order names, and that are not coupled on.
    leaving: tuple[tuple[str, Mention], ...] = ()
    unmoved: tuple[str, ...] = ()


@frozen
class EndOccupancy(Command):
    id: str
    trigger: Trigger
    code: str | None = field(default=None, repr=False)
    clear: bool = False
    fitness: Fitness | None = None
    told: bool = False


@frozen
class CompileShuntOrder(Command):
    use: ClassVar[Use] = Use.SHUNT_ORDER
    train: str
    at: str
    couple: tuple[str, ...] = ()
    joins: tuple[Join, ...] = ()
    over: tuple[str, ...] = ()
    pilot: str | None = None
    instructions: str | None = None


@frozen
class Divide(Command):
    """`length` is that of the front portion."""

    train: str
    at: Mention
    length: int | None = None
    parted: bool = False


@frozen
class AmendTrain(Command):
    train: str
    length: int | None = None
    loco: str | None = None
    number: str | None = None


@frozen
class Establish(Command):
    train: str
    at: Mention
    loco: str | None = None
    stationary: bool = False
    complete: bool = False


@frozen
class ReleasePilot(Command):
    id: str
    rear: Km
    toward: Mention
    loco: str | None = None
    complete: bool = False
    not_returning: bool = False


@frozen
class PlaceBlock(Command):
    start: Mention
    to: Mention
    reason: str
    via: tuple[Mention, ...] = ()


@frozen
class Unblock(Command):
    id: str


@frozen
class Lift(Command):
    id: str


@frozen
class Extend(Command):
    id: str
    until: time
    now: datetime
    code: str | None = field(default=None, repr=False)


@frozen
class Protect(Command):
    """Track signals are placed `at` some points; `absolute` are controlled absolute signals."""

    id: str
    at: tuple[Km, ...] = ()
    absolute: tuple[Km, ...] = ()
    signals: int | None = None
    flag: bool = False


@frozen
class Note(Command):
    id: str
    subject: Literal["progress", "adjacent"]
    text: str


@frozen
class HandOver(Command):
    id: str
    to: str
    code: str | None = field(default=None, repr=False)
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)


@frozen
class Override(Command):
    id: str
    officer: str
    second: str | None = None
    reason: str | None = None
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)


@frozen
class OfferDesk(Command):
    officer: str
    to: str
    areas: tuple[str, ...] = ()


@frozen
class AcceptDesk(Command):
    name: str
    areas: tuple[str, ...] = ()


@frozen
class Adopt(Command):
    survey: Survey
