"""The two lifecycles. Each is declared once; the kernel's lookups and the diagrams come from it."""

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
NEXT_CONDITION = edges(TRAIN, Condition)
LIFECYCLES: tuple[Mapping[Any, Any], ...] = (NEXT_STATUS, NEXT_CONDITION)
