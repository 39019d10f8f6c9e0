"""The evidence that is asked for before anything ends or is freed."""

from typing import TypeVar

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EndOccupancy, EndOrder, Extend, HandOver
from safeworking.rules.procedure.machine import guard
from safeworking.rules.procedure.requests import A_co, Request
from safeworking.rules.records.authorities import Authority, Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.codes import SECURITY, quoted
from safeworking.rules.records.lookup import refuse
from safeworking.rules.refusal import Refusal, counted
from safeworking.text import fold

E_co = TypeVar("E_co", bound=EndOrder | EndOccupancy, covariant=True)


class GivingBack(Request[A_co, E_co]):
    """A command to fulfil or cancel."""

    @property
    def has_overrun(self) -> bool:
        """Such a crew may not yet be able to declare anything, and its place must not be lost for that."""
        return False


@guard(Rule.SECURITY_CODE)
def security_code(request: Request[Authority, EndOrder | EndOccupancy | Extend | HandOver]) -> Refusal | None:
    """Only the holder can give up, or change, the holder's protection (project design)."""
    return require_security_code(request.authority, request.command.code)


@guard(Rule.TOLD)
def all_told(ending: GivingBack[Authority, EndOrder | EndOccupancy]) -> Refusal | None:
    """Anyone who has not been told that it will end would go on relying on it (CNSY 508)."""
    authority = ending.authority
    if ending.command.told or ending.has_overrun:
        return None
    cause = f"Those affected have not been told that {authority.id} will end."
    return ending.refuse(Rule.TOLD, cause, f"Tell {authority.party} and anyone else affected, then add: told.")


def require_security_code(authority: Authority, code: str | None) -> Refusal | None:
    if quoted(authority.seals, SECURITY, code):
        return None
    cause = f"{'That is not' if code else 'This needs'} the security code of {authority.id}."
    advice = f"Ask {authority.party} to read it from the form, and add: code CODE."
    return counted(refuse(authority, Rule.SECURITY_CODE, cause, advice), authority.id, code)


def require_stationary(train: Train, stationary: bool, place: object = None) -> Refusal | None:
    """A moving train cannot say which track it will still need (CNSY 508)."""
    if stationary:
        return None
    cause = f"{train.subject('has', 'have')} not been declared stationary."
    advice = "Wait until the crew says that it has stopped, then add: stationary."
    return Refusal(Rule.STATIONARY, cause, advice, (train.number,), place or train.place)


def require_complete(train: Train, complete: bool, place: object = None) -> Refusal | None:
    """A parted train leaves vehicles on the track that would be freed (project design)."""
    if complete:
        return None
    cause = f"{train.subject('has', 'have')} not been declared complete."
    advice = f"Ask the crew whether it is whole. If so, add: complete. If not, enter: parted {train.number} at PLACE."
    return Refusal(Rule.COMPLETE, cause, advice, (train.number,), place or train.place)


def require_lead_loco(order: Order | None, train: Train, loco: str | None, place: object) -> Refusal | None:
    """A report that is taken from the wrong train would free the wrong track (project design)."""
    if not train.loco or (loco is not None and fold(loco) == fold(train.loco)):
        return None
    cause = f"{f'{loco} is not' if loco else 'This needs'} the lead locomotive of train {train.number}."
    parties = (order.id, train.number) if order else (train.number,)
    return Refusal(Rule.LEAD_LOCO, cause, "Check which train is calling, and add: loco NUMBER.", parties, place)
