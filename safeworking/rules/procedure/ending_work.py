"""Fulfilling and cancelling a TOA, an LPA or a TWA."""

from collections.abc import Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EndOccupancy
from safeworking.rules.events import Advanced, ClaimEnded, Event
from safeworking.rules.procedure.declarations import GivingBack, all_told, security_code
from safeworking.rules.procedure.machine import CANCELLED, FULFILLED, IN_FORCE, NOT_YET_IN_FORCE, guard, step
from safeworking.rules.records.authorities import Occupancy
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.restrictions import impose


class EndingWork(GivingBack[Occupancy, EndOccupancy]):
    def events(self) -> Iterator[Event | None]:
        work, command = self.authority, self.command
        yield ClaimEnded(work.id)
        yield Advanced(work.id, command.trigger)
        if isinstance(command.fitness, int):
            # A track vehicle's worksite is only its starting point, so the fault could be anywhere.
            route = work.site if work.site.length else work.limits.route
            yield from impose(self.state, route, command.fitness, f"track condition after {work.id}")


@guard(Rule.TRACK_CLEAR)
def track_clear(ending: EndingWork) -> Refusal | None:
    """Anyone still on the track would be left with no protection (project design)."""
    if ending.command.clear:
        return None
    cause = f"{ending.authority.holder} has not reported the track clear."
    return ending.refuse(Rule.TRACK_CLEAR, cause, "Ask whether all people and equipment are off it. If so, add: clear.")


@guard(Rule.FITNESS)
def fitness_given(ending: EndingWork) -> Refusal | None:
    """Track that has been worked on is not taken to be fit for normal speed (project design)."""
    if ending.command.fitness is not None:
        return None
    cause = f"{ending.authority.holder} has not said what speed the track is fit for."
    return ending.refuse(Rule.FITNESS, cause, "Ask for the speed, and add: speed normal, or speed KM/H.")


@guard(Rule.JOINT_ACTIVE)
def no_train_still_joined(ending: EndingWork) -> Refusal | None:
    """A train in the work still relies on its Protection Officer (project design)."""
    state, id = ending.state, ending.authority.id
    for order in state.orders.values():
        if id in order.joined and (order.two_way or state.ledger.basis(id, order.id)):
            cause = f"{order.id}, for train {order.train}, is joined to {id} and is still live."
            return ending.refuse(Rule.JOINT_ACTIVE, cause, f"Fulfil or cancel {order.id} first.", order.id, order.train)
    return None


FULFIL_WORK = step(
    "fulfil",
    IN_FORCE,
    to=FULFILLED,
    then=EndingWork,
    guards=[security_code, track_clear, fitness_given, no_train_still_joined],
)
CANCEL_WORK = step(
    "cancel",
    IN_FORCE,
    to=CANCELLED,
    then=EndingWork,
    guards=[security_code, track_clear, fitness_given, all_told, no_train_still_joined],
)
WITHDRAW_WORK = step("cancel", NOT_YET_IN_FORCE, to=CANCELLED, then=EndingWork, guards=[all_told])
