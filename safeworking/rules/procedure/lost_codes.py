"""Codes that are lost, or keep being given wrongly."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Override
from safeworking.rules.events import CodeMissed, Event, Overridden, Ruling, Sealed
from safeworking.rules.procedure.handover import require_another
from safeworking.rules.procedure.issuing import codes_needed
from safeworking.rules.records.codes import require_seals
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_authority, refuse, require_status
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal


def override(state: State, command: Override) -> Ruling:
    """It only replaces the codes. Every other piece of evidence is still needed to end the authority."""
    authority = find_authority(state, command.id)
    yield require_status(authority, "override", Status.READ_BACK, Status.IN_FORCE)
    yield require_another(state, command.officer, command.second, "A code is overridden only with")
    if not command.reason:
        cause = f"No reason was given for overriding the codes of {authority.id}."
        yield refuse(authority, Rule.OVERRIDE_REASON, cause, 'Add: reason "TEXT".')
    require_seals(command.seals, codes_needed(state, command))
    yield Sealed(authority.id, command.seals)
    yield Overridden(authority.id, command.officer, command.second or "", command.reason or "")


def noted(refusal: Refusal) -> Iterator[Event]:
    """What is recorded of a refusal. It touches no claim and no authority."""
    if refusal.wrong_code_for:
        yield CodeMissed(refusal.wrong_code_for)
