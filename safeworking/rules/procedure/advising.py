"""Telling a crew of a restriction that came after its order was compiled."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Advise, Command
from safeworking.rules.events import Event, RestrictionAdvised
from safeworking.rules.procedure.machine import guard, step
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Authority, Order
from safeworking.rules.records.lifecycle import LIVE
from safeworking.rules.records.lookup import require_recorded
from safeworking.rules.refusal import Refusal


class Advising(Request[Order, Advise]):
    def events(self) -> Iterator[Event | None]:
        yield RestrictionAdvised(self.authority.id, self.command.restriction)


@guard(Rule.KNOWN_PARTY, Rule.APPLICABLE, essential=True)
def advice_is_awaited(request: Advising) -> Refusal | None:
    """Advice that is recorded against the wrong order leaves the right crew untold (project design)."""
    order, restriction = request.authority, request.command.restriction
    require_recorded(request.state, restriction)
    if restriction in order.unadvised:
        return None
    cause = f"{order.id} is not waiting to be advised of {restriction}."
    return request.refuse(Rule.APPLICABLE, cause, "Type 'board' to see which crews are.", restriction)


@guard(Rule.RESTRICTION_ADVISED)
def restrictions_advised(request: Request[Authority, Command]) -> Refusal | None:
    """A restriction that is not on the form reaches the crew only by radio (CNSY 508)."""
    order = request.authority
    if not (isinstance(order, Order) and order.unadvised):
        return None
    restriction = request.state.restrictions[order.unadvised[0]]
    cause = f"Train {order.train} has not been advised of {restriction.id}: {restriction}."
    advice = f"Tell the crew, then: advise {order.id} {restriction.id}."
    return request.refuse(Rule.RESTRICTION_ADVISED, cause, advice, restriction.id, place=restriction.limits)


ADVISE = step("advise", LIVE, then=Advising, guards=[advice_is_awaited])
