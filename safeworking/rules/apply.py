"""Fold an event into the state. No rule is consulted, so a journal replays whatever the rules become."""

from collections.abc import Iterable, Mapping
from functools import reduce
from typing import Any, TypeVar

from attrs import evolve

from safeworking.rules import events as e
from safeworking.rules.ledger import Ledger
from safeworking.rules.lifecycle import LIVE, NEXT_CONDITION, NEXT_STATUS, Condition
from safeworking.rules.state import Assurance, Occupancy, Order, State

V = TypeVar("V")


def apply_all(state: State, events: Iterable[e.Event]) -> State:
    return reduce(apply, events, state)


def apply(state: State, event: e.Event) -> State:
    match event:
        case e.ClaimAdmitted() | e.ClaimNarrowed() | e.ClaimPassed() | e.ClaimEnded():
            return evolve(state, ledger=post(state.ledger, event))
        case e.Advanced(id, trigger):
            return _advance(state, id, trigger)
        case e.OrderCompiled(authority) | e.OccupancyCompiled(authority):
            return _store(_count(state, authority.id), authority)
        case e.Assured(id, given):
            held = (*_live(state, id).assured, *given)
            return _amend(state, id, assured=tuple(each for each in Assurance if each in held))
        case e.Sealed(id, seals):
            return _amend(state, id, seals=seals)
        case e.DepartureAuthorised(id):
            return _amend(state, id, may_depart=True)
        case e.TrainEntered(train):
            return evolve(state, trains={**state.trains, train.number: train}, gone=state.gone - {train.number})
        case e.TrainChanged(number, trigger):
            return _change_train(state, number, trigger)
        case e.TrainLocated(number, place, under, down):
            return _amend_train(state, number, place=place, under=under, down=down)
        case e.TrainLengthened(number, length):
            return _amend_train(state, number, length=length)
        case e.RearRecorded(number, rear):
            return _amend_train(state, number, rear=rear)
        case e.Restricted(restriction):
            restrictions = {**state.restrictions, restriction.id: restriction}
            return evolve(_count(state, restriction.id), restrictions=restrictions)
        case e.RestrictionMissed(id, missed):
            return _amend(state, id, unadvised=(*state.orders[id].unadvised, missed))
        case e.RestrictionAdvised(id, advised):
            return _amend(state, id, unadvised=tuple(r for r in state.orders[id].unadvised if r != advised))
        case e.FellOverdue(id):
            return _amend(state, id, overdue=True)
        case e.Overran(closure):
            return evolve(state, closures=tuple(dict.fromkeys((*state.closures, closure))))
    raise TypeError(f"no such event: {event!r}")


def post(ledger: Ledger, event: e.Event) -> Ledger:
    """The only place where claims change."""
    match event:
        case e.ClaimAdmitted(claim, grounds):
            return ledger.admit(claim, grounds)
        case e.ClaimNarrowed(holder, track):
            return ledger.narrow(holder, track)
        case e.ClaimPassed(donors, heir):
            return ledger.pass_on(donors, heir)
        case e.ClaimEnded(holder):
            return ledger.end(holder)
    return ledger


def _live(state: State, id: str) -> Order | Occupancy:
    return state.orders.get(id) or state.occupancies[id]


def _store(state: State, authority: Order | Occupancy) -> State:
    if isinstance(authority, Order):
        return evolve(state, orders={**state.orders, authority.id: authority})
    return evolve(state, occupancies={**state.occupancies, authority.id: authority})


def _amend(state: State, id: str, **changes: Any) -> State:
    return _store(state, evolve(_live(state, id), **changes))


def _advance(state: State, id: str, trigger: str) -> State:
    status = NEXT_STATUS[_live(state, id).status, trigger]
    if status in LIVE:
        return _amend(state, id, status=status)
    return evolve(state, orders=_without(state.orders, id), occupancies=_without(state.occupancies, id))


def _amend_train(state: State, number: str, **changes: Any) -> State:
    return evolve(state, trains={**state.trains, number: evolve(state.trains[number], **changes)})


def _change_train(state: State, number: str, trigger: str) -> State:
    condition = NEXT_CONDITION[state.trains[number].condition, trigger]
    if condition is Condition.GONE:
        return evolve(state, trains=_without(state.trains, number), gone=state.gone | {number})
    return _amend_train(state, number, condition=condition)


def _count(state: State, id: str) -> State:
    prefix = id.rstrip("0123456789")
    return evolve(state, counts={**state.counts, prefix: int(id[len(prefix) :])})


def _without(mapping: Mapping[str, V], key: str) -> Mapping[str, V]:
    return {other: value for other, value in mapping.items() if other != key}
