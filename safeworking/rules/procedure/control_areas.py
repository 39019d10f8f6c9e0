"""Control areas: a desk grants nothing in another desk's area without that desk's agreement."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Agree, Issue
from safeworking.rules.events import Agreed, Event
from safeworking.rules.procedure.machine import COMPILED, ISSUED, guard, step
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Authority
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.text import fold, listed


class Agreeing(Request[Authority, Agree]):
    def events(self) -> Iterator[Event | None]:
        yield Agreed(self.authority.id, agreeing(self.state, self.authority, self.command.areas))


@guard(Rule.APPLICABLE, essential=True)
def waiting_for_this_desk(request: Agreeing) -> Refusal | None:
    """A desk speaks only for its own areas (project design)."""
    state, authority = request.state, request.authority
    if agreeing(state, authority, request.command.areas):
        return None
    waiting = awaited(state, authority, ())
    cause = f"{authority.id} is not waiting for any area that this desk controls."
    advice = f"Call the desk for {listed(waiting)}." if waiting else f"It can be issued: issue {authority.id}."
    return request.refuse(Rule.APPLICABLE, cause, advice)


@guard(Rule.AREA_AGREES)
def areas_agreed(request: Request[Authority, Issue]) -> Refusal | None:
    """The officer for each area that it reaches must know what is moving there (project design)."""
    id, others = request.authority.id, awaited(request.state, request.authority, request.command.areas)
    if not others:
        return None
    cause = f"{id} reaches into {listed(others)}, which this desk does not control."
    return request.refuse(Rule.AREA_AGREES, cause, f"Have the desk for {listed(others)} enter: agree {id}.", *others)


AGREE = step("agree", [COMPILED, ISSUED], then=Agreeing, guards=[waiting_for_this_desk])


def awaited(state: State, authority: Authority, own: tuple[str, ...]) -> tuple[str, ...]:
    """The areas, other than a desk's `own`, that it reaches and that have yet to agree."""
    settled = {fold(area) for area in (*authority.agreed, *own)}
    return tuple(area for area in state.territory.areas_of(state.track_of(authority.id)) if fold(area) not in settled)


def agreeing(state: State, authority: Authority, own: tuple[str, ...]) -> tuple[str, ...]:
    """The areas for which this desk can still agree."""
    others = awaited(state, authority, own)
    return tuple(area for area in awaited(state, authority, ()) if area not in others)
