"""Control areas: a desk grants nothing in another desk's area without that desk's agreement."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Agree
from safeworking.rules.events import Agreed, Ruling
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_authority, refuse, require_status
from safeworking.rules.records.state import Authority, State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.text import fold, listed


def agree(state: State, command: Agree) -> Ruling:
    authority = find_authority(state, command.id)
    yield require_status(authority, "agree", Status.COMPILED, Status.ISSUED)
    own = agreeing(state, authority, command.areas)
    if not own:
        waiting = awaited(state, authority, ())
        cause = f"{authority.id} is not waiting for any area that this desk controls."
        advice = f"Call the desk for {listed(waiting)}." if waiting else f"It can be issued: issue {authority.id}."
        raise Refused(refuse(authority, Rule.APPLICABLE, cause, advice))
    yield Agreed(authority.id, own)


def awaited(state: State, authority: Authority, own: tuple[str, ...]) -> tuple[str, ...]:
    """The areas, other than a desk's `own`, that it reaches and that have yet to agree."""
    settled = {fold(area) for area in (*authority.agreed, *own)}
    return tuple(area for area in state.territory.areas_of(state.track_of(authority.id)) if fold(area) not in settled)


def agreeing(state: State, authority: Authority, own: tuple[str, ...]) -> tuple[str, ...]:
    """The areas for which this desk can still agree."""
    others = awaited(state, authority, own)
    return tuple(area for area in awaited(state, authority, ()) if area not in others)


def require_agreement(state: State, authority: Authority, own: tuple[str, ...]) -> Refusal | None:
    if not (others := awaited(state, authority, own)):
        return None
    cause = f"{authority.id} reaches into {listed(others)}, which this desk does not control."
    advice = f"Have the desk for {listed(others)} enter: agree {authority.id}."
    return refuse(authority, Rule.AREA_AGREES, cause, advice, *others)
