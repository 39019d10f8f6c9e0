"""The states of an authority, of its handshakes and of a train, and the moves between them.

The guards on each move are in `rules/authorities/`.
"""

from collections.abc import Mapping
from enum import StrEnum
from types import MappingProxyType
from typing import Any, TypeVar

from transitions import Machine


class Status(StrEnum):
    COMPILED = "compiled"
    ISSUED = "issued"
    READ_BACK = "read-back"
    IN_FORCE = "in-force"
    FULFILLED = "fulfilled"
    CANCELLED = "cancelled"


class Pilotage(StrEnum):
    PILOTED = "piloted"
    RELEASED = "pilot released"


class Departure(StrEnum):
    KEPT_IN = "kept in the work"
    CLEARED = "cleared to depart"


class Custody(StrEnum):
    SETTLED = "not being handed over"
    BEING_HANDED_OVER = "being handed over"


class Timing(StrEnum):
    IN_TIME = "in time"
    OVERDUE = "overdue"


class Sharing(StrEnum):
    SOLE = "not shared"
    SHARED = "shared"


class Condition(StrEnum):
    FIT = "fit"
    DISABLED = "disabled"  # reported, but its order has yet to end
    RESERVED = "reserved"
    VEHICLES = "vehicles"  # left behind, with no crew
    GONE = "gone"


LIVE = (Status.COMPILED, Status.ISSUED, Status.READ_BACK, Status.IN_FORCE)

AUTHORITY = Machine(model=None, states=Status, initial=Status.COMPILED, auto_transitions=False)
AUTHORITY.add_transition("issue", [Status.COMPILED, Status.ISSUED], Status.ISSUED)
AUTHORITY.add_transition("readback", Status.ISSUED, Status.READ_BACK)
AUTHORITY.add_transition("authorise", Status.READ_BACK, Status.IN_FORCE)
AUTHORITY.add_transition("fulfil", Status.IN_FORCE, Status.FULFILLED)
AUTHORITY.add_transition("cancel", list(LIVE), Status.CANCELLED)

_PILOTAGE = Machine(model=None, states=Pilotage, initial=Pilotage.PILOTED, auto_transitions=False)
_PILOTAGE.add_transition("release", Pilotage.PILOTED, Pilotage.RELEASED)

_DEPARTURE = Machine(model=None, states=Departure, initial=Departure.KEPT_IN, auto_transitions=False)
_DEPARTURE.add_transition("depart", "*", Departure.CLEARED)

_CUSTODY = Machine(model=None, states=Custody, initial=Custody.SETTLED, auto_transitions=False)
_CUSTODY.add_transition("handover", "*", Custody.BEING_HANDED_OVER)
_CUSTODY.add_transition("readback by the relief", Custody.BEING_HANDED_OVER, Custody.SETTLED)
_CUSTODY.add_transition("override", "*", Custody.SETTLED)

_TIMING = Machine(model=None, states=Timing, initial=Timing.IN_TIME, auto_transitions=False)
_TIMING.add_transition("its time passes", Timing.IN_TIME, Timing.OVERDUE)
_TIMING.add_transition("extend", "*", Timing.IN_TIME)

_SHARING = Machine(model=None, states=Sharing, initial=Sharing.SOLE, auto_transitions=False)
_SHARING.add_transition("it is joined with another", "*", Sharing.SHARED)
_SHARING.add_transition("the last such ends", Sharing.SHARED, Sharing.SOLE)

TRAIN = Machine(model=None, states=Condition, initial=Condition.FIT, auto_transitions=False)
TRAIN.add_transition("fail", Condition.FIT, Condition.DISABLED)
TRAIN.add_transition("reserve", Condition.DISABLED, Condition.RESERVED)
TRAIN.add_transition("restore", Condition.RESERVED, Condition.FIT)
TRAIN.add_transition("recover", Condition.RESERVED, Condition.GONE)
TRAIN.add_transition("couple", [Condition.FIT, Condition.VEHICLES], Condition.GONE)
TRAIN.add_transition("remove", [Condition.FIT, Condition.RESERVED], Condition.GONE)

S = TypeVar("S", bound=StrEnum)


def edges(machine: Machine, states: type[S]) -> Mapping[tuple[S, str], S]:
    """(state, trigger) to the next state."""
    return MappingProxyType(
        {
            (states[source], trigger): states[str(move.dest)]
            for trigger, event in machine.events.items()
            for source, moves in event.transitions.items()
            for move in moves
        }
    )


NEXT_STATUS = edges(AUTHORITY, Status)
NEXT_PILOTAGE = edges(_PILOTAGE, Pilotage)
NEXT_DEPARTURE = edges(_DEPARTURE, Departure)
NEXT_CUSTODY = edges(_CUSTODY, Custody)
NEXT_TIMING = edges(_TIMING, Timing)
NEXT_SHARING = edges(_SHARING, Sharing)
NEXT_CONDITION = edges(TRAIN, Condition)
LIFECYCLES: tuple[Mapping[Any, Any], ...] = (NEXT_STATUS, NEXT_CONDITION)
