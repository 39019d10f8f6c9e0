"""A joined order's pilot, its departure, and passing beyond the worksites for good (CNWT 304, CNWT 314)."""

from collections.abc import Iterator
from functools import cached_property

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Depart, ReleasePilot
from safeworking.rules.events import DepartureAuthorised, Event, PilotReleased
from safeworking.rules.procedure.declarations import require_complete
from safeworking.rules.procedure.handover import require_no_relief
from safeworking.rules.procedure.machine import IN_FORCE, guard, step
from safeworking.rules.procedure.rear_reports import RearReport, head_within_its_limit, km_fits_one_place, lead_loco
from safeworking.rules.procedure.requests import Request
from safeworking.rules.procedure.way_it_is_going import toward_a_limit, toward_a_place
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Rear
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.behind_a_train import has_passed
from safeworking.rules.track.ledger import Use
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.extent import could_be_on
from safeworking.territory.places import Km
from safeworking.territory.track import meets
from safeworking.text import listed


class Departing(Request[Order, Depart]):
    def events(self) -> Iterator[Event | None]:
        yield DepartureAuthorised(self.authority.id)


@guard(Rule.RELIEF_CONFIRMS)
def not_changing_hands(request: Departing) -> Refusal | None:
    """A relief crew confirms every detail of the order before it takes the train anywhere new (CNSY 508)."""
    return require_no_relief(request.authority)


DEPART = step("depart", IN_FORCE, then=Departing, guards=[not_changing_hands])


class Releasing(RearReport[ReleasePilot]):
    @property
    def said(self) -> Km:
        return self.command.rear

    @cached_property
    def rear(self) -> Rear | None:
        return toward_a_place(self.state, self.authority, self.command)

    @property
    def heading(self) -> Rear | None:
        return self.rear or toward_a_limit(self.state, self.authority, self.command)

    def events(self) -> Iterator[Event | None]:
        if self.rear:
            yield from evidence.rear_past(self.state, self.train, self.rear)
        yield PilotReleased(self.authority.id)


@guard(Rule.PILOT_STAYS)
def joined_only_to_toas(request: Releasing) -> Refusal | None:
    """The rule lets a train go on alone within a TOA, and not within any other work (CNWT 314)."""
    others = [id for id in request.authority.joined if request.state.occupancies[id].use is not Use.TOA]
    if not others:
        return None
    cause = (
        f"Train {request.train.number} is piloted throughout {listed(others)}. Only within a TOA may it go on alone."
    )
    return request.refuse(Rule.PILOT_STAYS, cause, "Keep the pilot until the order ends.", *others)


@guard(Rule.NOT_RETURNING)
def not_returning(request: Releasing) -> Refusal | None:
    """A train that came back would meet the workers with no pilot (CNWT 304, CNWT 314)."""
    if request.command.not_returning:
        return None
    cause = f"The crew of train {request.train.number} has not said that it will not return."
    return request.refuse(Rule.NOT_RETURNING, cause, "If it will not, add: not-returning. Otherwise keep the pilot.")


@guard(Rule.PAST_WORKSITES)
def past_every_worksite(request: Releasing) -> Refusal | None:
    """It needs a pilot for as long as any worksite is under it, or ahead of it (CNWT 314)."""
    state, order, rear = request.state, request.authority, request.rear
    if rear:
        ahead = could_be_on(state, evolve(request.train, rear=rear))
        joined = [state.occupancies[id] for id in order.joined]
        if all(has_passed(state.territory, rear, work.site) and not meets(ahead, work.ground) for work in joined):
            return None
    cause = f"Train {order.train} is not past every worksite, and heading away within its limits."
    return request.refuse(Rule.PAST_WORKSITES, cause, "Keep the pilot until it is.", *order.joined, place=request.said)


@guard(Rule.COMPLETE)
def passed_complete(request: Releasing) -> Refusal | None:
    """Vehicles that it had lost would still be among the workers (CNWT 314, project design)."""
    return require_complete(request.train, request.command.complete, request.said)


RELEASE = step(
    "release",
    IN_FORCE,
    then=Releasing,
    guards=[
        km_fits_one_place,
        lead_loco,
        head_within_its_limit,
        joined_only_to_toas,
        not_returning,
        past_every_worksite,
        passed_complete,
    ],
)
