"""States that an authority has beside its main six. A step moves every handshake that has the same trigger."""

from collections.abc import Callable, Mapping
from enum import StrEnum
from functools import cached_property
from typing import Any

from attrs import frozen

from safeworking.rules.records.authorities import Occupancy
from safeworking.rules.records.lifecycle import (
    NEXT_CUSTODY,
    NEXT_DEPARTURE,
    NEXT_PILOTAGE,
    NEXT_SHARING,
    NEXT_TIMING,
    Sharing,
)
from safeworking.rules.records.state import State


@frozen(eq=False)
class Handshake:
    name: str
    # What it stands for, and its source.
    meaning: str
    moves: Mapping[Any, StrEnum]
    # Where an authority is in it now. None, if that one has no such handshake to make.
    stage: Callable[[State, Any], StrEnum | None]

    @cached_property
    def triggers(self) -> frozenset[str]:
        return frozenset(trigger for _, trigger in self.moves)


def _sharing(state: State, work: Occupancy) -> Sharing:
    has_joined = any(id in state.occupancies for id in work.joined)
    is_joined = any(work.id in each.joined for each in state.authorities)
    return Sharing.SHARED if has_joined or is_joined else Sharing.SOLE


PILOTAGE = Handshake(
    "pilot",
    "An order joined to work is piloted until its train is past every worksite for good (CNWT 304, CNWT 314).",
    NEXT_PILOTAGE,
    lambda _, order: order.pilotage,
)
DEPARTURE = Handshake(
    "departure",
    "An order joined to work leaves it only on the NCO's authority (CNWT 304, CNWT 314).",
    NEXT_DEPARTURE,
    lambda _, order: order.departure,
)
CUSTODY = Handshake(
    "handover",
    "The holder keeps it until the relief has read it all back (CNSY 508).",
    NEXT_CUSTODY,
    lambda _, authority: authority.custody,
)
TIMING = Handshake(
    "deadline",
    "Work that outlasts its time raises an alarm, and keeps its track (project design).",
    NEXT_TIMING,
    lambda _, work: work.timing,
)
SHARING = Handshake(
    "sharing",
    "Another authority joins work by quoting its supplementary code (CNWT 304).",
    NEXT_SHARING,
    _sharing,
)
