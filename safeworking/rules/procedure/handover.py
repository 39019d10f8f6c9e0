"""Changing hands with no gap in protection: Protection Officers, crews, and the NCO."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import AcceptDesk, HandOver, OfferDesk
from safeworking.rules.events import DeskAccepted, DeskOffered, Event, ReliefNamed, Ruling, SummaryOutdated
from safeworking.rules.procedure.declarations import security_code
from safeworking.rules.procedure.issuing import codes_needed
from safeworking.rules.procedure.machine import IN_FORCE, step
from safeworking.rules.procedure.readback import ReadingBack, readback_matches
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Authority, Relief
from safeworking.rules.records.codes import require_seals
from safeworking.rules.records.lookup import refuse
from safeworking.rules.records.named_in_events import track_concerned
from safeworking.rules.records.state import Offer, State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.text import fold


class HandingOver(Request[Authority, HandOver]):
    def events(self) -> Iterator[Event | None]:
        """The holder keeps the authority, and the old codes, until the relief has read it all back."""
        command = self.command
        require_seals(command.seals, codes_needed(self.state, command))
        yield ReliefNamed(self.authority.id, Relief(command.to, command.seals))


HAND_OVER = step("handover", IN_FORCE, then=HandingOver, guards=[security_code])
RELIEF_READS_BACK = step("readback by the relief", IN_FORCE, then=ReadingBack, guards=[readback_matches])


def require_no_relief(authority: Authority) -> Refusal | None:
    """A relief crew confirms every detail before it is allowed anything more (CNSY 508)."""
    if authority.relief is None:
        return None
    cause = f"{authority.relief.name} has not yet confirmed the details of {authority.id}."
    advice = f"Take the read-back first: readback {authority.id} ..."
    return refuse(authority, Rule.RELIEF_CONFIRMS, cause, advice, authority.relief.name)


def offer_desk(state: State, command: OfferDesk) -> Ruling:
    yield require_another(state, command.officer, command.to, "The desk is handed to")
    yield DeskOffered(Offer(command.officer, command.to, areas=command.areas))


def outdated(state: State, events: tuple[Event, ...]) -> list[Event]:
    """A busy desk next door must not keep this one from ever changing hands."""
    changed = set(state.territory.areas_of(track_concerned(state, events)))
    spared = tuple(
        key for key, offer in state.offers.items() if changed and offer.areas and not changed & {*offer.areas}
    )
    return [SummaryOutdated(spared)] * (len(spared) < len(state.offers))


def accept_desk(state: State, command: AcceptDesk) -> Ruling:
    """The next officer must have been shown the railway as it is now (project design)."""
    offer, place = state.offers.get(fold(command.name)), state.territory.name
    again = "Have the officer on duty enter: handover desk to NAME."
    if offer is None or {*offer.areas} != {*command.areas}:
        cause = f"This desk has not been offered to {command.name}."
        raise Refused(Refusal(Rule.APPLICABLE, cause, again, (command.name,), place))
    if offer.outdated:
        cause = f"The railway has changed since {offer.incoming} was given the summary."
        yield Refusal(Rule.CURRENT_SUMMARY, cause, again, (offer.outgoing, offer.incoming), place)
    yield DeskAccepted(offer)


def require_another(state: State, officer: str, other: str | None, role: str) -> Refusal | None:
    """One officer cannot be their own witness, or their own relief (project design)."""
    if other and fold(other) != fold(officer):
        return None
    cause = f"{role} a second, named officer, other than {officer}."
    return Refusal(Rule.SECOND_OFFICER, cause, "Give that officer's name.", (officer,), state.territory.name)
