"""Codes that are lost, or keep being given wrongly."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Override
from safeworking.rules.events import CodeMissed, Event, Overridden, Sealed
from safeworking.rules.procedure.handover import require_another
from safeworking.rules.procedure.issuing import codes_needed
from safeworking.rules.procedure.machine import IN_FORCE, READ_BACK, guard, step
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Authority
from safeworking.rules.records.codes import require_seals
from safeworking.rules.refusal import Refusal


class Overriding(Request[Authority, Override]):
    def events(self) -> Iterator[Event | None]:
        """It only replaces the codes. Every other piece of evidence is still needed to end the authority."""
        id, command = self.authority.id, self.command
        require_seals(command.seals, codes_needed(self.state, command))
        yield Sealed(id, command.seals)
        yield Overridden(id, command.officer, command.second or "", command.reason or "")


@guard(Rule.SECOND_OFFICER)
def second_officer_named(request: Overriding) -> Refusal | None:
    """No officer alone may take the holder's place (project design)."""
    command = request.command
    return require_another(request.state, command.officer, command.second, "A code is overridden only with")


@guard(Rule.OVERRIDE_REASON)
def override_explained(request: Overriding) -> Refusal | None:
    """Whoever reviews the record must be able to judge it (project design)."""
    if request.command.reason:
        return None
    cause = f"No reason was given for overriding the codes of {request.authority.id}."
    return request.refuse(Rule.OVERRIDE_REASON, cause, 'Add: reason "TEXT".')


OVERRIDE = step("override", [READ_BACK, IN_FORCE], then=Overriding, guards=[second_officer_named, override_explained])


def noted(refusal: Refusal) -> Iterator[Event]:
    """What is recorded of a refusal. It touches no claim and no authority."""
    if refusal.wrong_code_for:
        yield CodeMissed(refusal.wrong_code_for)
