"""A new TOA, LPA or TWA, and the guards that those share."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, TypeVar

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileOccupancy
from safeworking.rules.events import ClaimAdmitted, Event, OccupancyCompiled
from safeworking.rules.procedure.deadlines import next_time
from safeworking.rules.procedure.machine import guard
from safeworking.rules.procedure.requests import Proposal
from safeworking.rules.records.authorities import PREFIXES, Occupancy
from safeworking.rules.records.lookup import find_block, find_train, refuse, require_recorded
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.ledger import Basis, Claim, Grounds
from safeworking.territory.places import Km, ambiguous, candidates
from safeworking.territory.planning import offset_on, stretch
from safeworking.territory.track import across_all_roads, meets

W = TypeVar("W", bound=Occupancy)
W_co = TypeVar("W_co", bound=Occupancy, covariant=True)


class NewWork(Proposal[W_co, CompileOccupancy]):
    def look_up_names(self) -> None:
        state, command = self.state, self.command
        for number in filter(None, (command.behind, *command.around)):
            find_train(state, number)
        for join in command.joins:
            require_recorded(state, join.toa)
        for id in command.over:
            find_block(state, id)

    def particulars(self) -> dict[str, Any]:
        """The fields that all work on track has."""
        state, command = self.state, self.command
        limits = stretch(state.territory, command.start, command.to, command.via)
        return {
            "id": state.next_id(PREFIXES[command.use]),
            "limits": limits,
            "holder": command.holder,
            "until": next_time(command.until, command.now, state.territory.zone),
            "site": limits.route,
            "work": command.work,
            "over": tuple(dict.fromkeys(command.over)),
            "around": tuple(dict.fromkeys(command.around)),
        }

    @cached_property
    def claim(self) -> Claim:
        return Claim(self.authority.id, self.authority.use, across_all_roads(self.authority.limits.route.pieces))

    @cached_property
    def grounds(self) -> Grounds:
        return self.standing()

    def standing(self) -> dict[str, Basis]:
        """The trains that it is around, and the blocks that it is over."""
        return dict.fromkeys(self.authority.around, Basis.AROUND) | dict.fromkeys(self.authority.over, Basis.OVER_BLOCK)

    @cached_property
    def sited(self) -> W_co:
        """The draft, with its worksite if one was stated. Raises Refused if that is outside its limits."""
        worksite = self.command.worksite
        return _with_worksite(self.state, self.authority, worksite) if worksite else self.authority

    def events(self) -> Iterator[Event | None]:
        yield OccupancyCompiled(self.sited)
        yield ClaimAdmitted(self.claim, self.grounds)


@guard(Rule.KNOWN_PLACE, Rule.EXACT_PLACE, Rule.WORKSITE_IN_LIMITS, essential=True)
def worksite_within_limits(new: NewWork[Occupancy]) -> None:
    """Workers outside their limits would have no protection (project design)."""
    _ = new.sited


@guard(Rule.AROUND_STILL_TRAIN)
def around_only_still_trains(new: NewWork[Occupancy]) -> Refusal | None:
    """Workers go on around a train only while no order could move it (CNWT 304, NWT 304 (Sydney Trains))."""
    state = new.state
    for train in map(state.trains.__getitem__, new.authority.around):
        if order := state.order_of(train.number) or state.rescuer_of(train.number):
            cause = f"Train {train.number} could be moved on {order.id}."
            advice = f"Fulfil or cancel {order.id} first."
            return new.refuse(Rule.AROUND_STILL_TRAIN, cause, advice, order.id, train.number, place=train.place)
    return None


@guard(Rule.NAMED_TRAIN_IN_LIMITS)
def reaches_those_it_is_around(new: NewWork[Occupancy]) -> Refusal | None:
    """A train that is nowhere near the limits means that one or the other is wrong (project design)."""
    for train in map(new.state.trains.__getitem__, new.authority.around):
        if not meets(new.track, new.state.track_of(train.number)):
            cause = f"Train {train.number}, at {train.place}, holds no track within {new.authority.limits}."
            advice = f"Check the limits, or leave out: around {train.number}."
            return new.refuse(Rule.NAMED_TRAIN_IN_LIMITS, cause, advice, train.number)
    return None


def _with_worksite(state: State, toa: W, worksite: tuple[Km, Km]) -> W:
    territory, route = state.territory, toa.limits.route
    ends = []
    for said in worksite:
        found = {at: p for p in candidates(territory, said) if (at := offset_on(territory, route, p)) is not None}
        if not found:
            cause = f"The worksite at {said} is outside {toa.limits}."
            advice = "Check the km with the Protection Officer, or widen the limits."
            raise Refused(refuse(toa, Rule.WORKSITE_IN_LIMITS, cause, advice, place=said))
        if len(found) > 1:
            raise ambiguous(territory, said, tuple(found.values()))
        [(offset, place)] = found.items()
        ends.append((offset, Km(said.metre, place.said.line if isinstance(place.said, Km) else None)))
    (start, first), (stop, last) = sorted(ends, key=lambda end: end[0])
    site = route.between(start, stop)
    return evolve(toa, site=site, worksite=(first, last) if first.metre <= last.metre else (last, first))
