"""Fold an event into the state. No rule is consulted, so a journal replays whatever the rules become."""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import Any

from attrs import evolve

from safeworking.rules import events as e
from safeworking.rules.records.authorities import Assurance, Occupancy, Order, TwoWayOrder
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.changed_copies import including, without
from safeworking.rules.records.lifecycle import (
    LIVE,
    NEXT_CONDITION,
    NEXT_STATUS,
    Condition,
    Departure,
    Pilotage,
    Status,
    Timing,
)
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Ledger
from safeworking.rules.whereabouts import old_journals
from safeworking.rules.whereabouts.extent import is_stale
from safeworking.territory.layout import lay_out
from safeworking.text import fold

# Enough to tell a train that has just left from a mistyped one, and never more as the years go by.
_REMEMBERED = 200


def apply_all(state: State, events: Iterable[e.Event]) -> State:
    return reduce(apply, events, state)


def apply(state: State, event: e.Event) -> State:
    return _APPLY[type(event)](state, event)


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


def _post(state: State, event: e.Event) -> State:
    return evolve(state, ledger=post(state.ledger, event))


def _live(state: State, id: str) -> Order | Occupancy:
    return state.orders.get(id) or state.occupancies[id]


def _store(state: State, authority: Order | Occupancy) -> State:
    if isinstance(authority, Order):
        return evolve(state, orders=including(state.orders, authority.id, authority))
    return evolve(state, occupancies=including(state.occupancies, authority.id, authority))


def _amend(state: State, id: str, **changes: Any) -> State:
    return _store(state, evolve(_live(state, id), **changes))


def _advance(state: State, event: e.Advanced) -> State:
    id = event.id
    status = NEXT_STATUS[_live(state, id).status, event.trigger]
    if status in LIVE:
        return _amend(state, id, status=status)
    if id in state.wrong_codes:
        state = evolve(state, wrong_codes=without(state.wrong_codes, id))
    if id in state.occupancies:
        return evolve(state, occupancies=without(state.occupancies, id))
    train = state.orders[id].train
    if state.orders[id].status is Status.IN_FORCE:
        state = _replace(state, old_journals.after_ending(state, state.orders[id]))
    for following in (order for order in state.orders_of(train) if order.after == id):
        state = _amend(state, following.id, after=None)
    left = tuple(other for other in state.ordered[train] if other != id)
    ordered = including(state.ordered, train, left) if left else without(state.ordered, train)
    return evolve(state, orders=without(state.orders, id), ordered=ordered)


def _assure(state: State, event: e.Assured) -> State:
    given = (*_live(state, event.id).assured, *event.assurances)
    return _amend(state, event.id, assured=tuple(each for each in Assurance if each in given))


def _seal(state: State, event: e.Sealed) -> State:
    return _amend(evolve(state, wrong_codes=without(state.wrong_codes, event.id)), event.id, seals=event.seals)


def _relieve(state: State, event: e.Relieved) -> State:
    authority = _live(state, event.id)
    if isinstance(authority, Occupancy) and (relief := authority.relief):
        state = _amend(_seal(state, e.Sealed(event.id, relief.seals)), event.id, holder=relief.name)
    return _amend(state, event.id, relief=None)


def _release_pilot(state: State, event: e.PilotReleased) -> State:
    order = state.orders[event.id]
    for id in order.joined:
        state = _amend(state, id, passed=tuple(sorted({*state.occupancies[id].passed, order.train})))
    return _amend(state, order.id, pilotage=Pilotage.RELEASED)


def _see_in_tow(state: State, event: e.SeenInTow) -> State:
    order = state.orders[event.id]
    assert isinstance(order, TwoWayOrder)
    return _amend(state, order.id, seen_in_tow=(*order.seen_in_tow, event.body))


def _advise(state: State, id: str, restriction: str, told: bool) -> State:
    order = state.orders[id]
    advised = tuple(dict.fromkeys((*order.advised, state.restrictions[restriction]))) if told else order.advised
    return _amend(state, id, unadvised=tuple(each for each in order.unadvised if each != restriction), advised=advised)


def _lift(state: State, event: e.Lifted) -> State:
    for order in (each for each in state.orders.values() if event.restriction in each.unadvised):
        state = _advise(state, order.id, event.restriction, told=False)
    return evolve(state, restrictions=without(state.restrictions, event.restriction))


def _enter(state: State, event: e.TrainEntered) -> State:
    train = event.train
    if train.condition is Condition.VEHICLES:
        state, train = _count(state, train.number), old_journals.on_leaving(state, train)
    gone = tuple(number for number in state.gone if number != train.number)
    return evolve(state, trains=including(state.trains, train.number, train), gone=gone)


def _amend_train(state: State, number: str, /, **changes: Any) -> State:
    return evolve(state, trains=including(state.trains, number, evolve(state.trains[number], **changes)))


def _replace(state: State, trains: Iterable[Train]) -> State:
    for train in list(trains):
        state = evolve(state, trains=including(state.trains, train.number, train))
    return state


def _change_train(state: State, event: e.TrainChanged) -> State:
    number = event.train
    condition = NEXT_CONDITION[state.trains[number].condition, event.trigger]
    if condition is not Condition.GONE:
        return _amend_train(state, number, condition=condition)
    return _depart(_replace(state, old_journals.on_collecting(state, state.trains[number])), number)


def _particulars(state: State, event: e.TrainAmended) -> State:
    was = state.trains[event.train]
    train = evolve(was, number=event.number, length=event.length, loco=event.loco, bounds=event.bounds, unmeasured=0)
    if event.number == event.train:
        return evolve(state, trains=including(state.trains, train.number, train))
    return _enter(_depart(_repass(state, event.train, (event.number,)), event.train), e.TrainEntered(train))


def _repass(state: State, number: str, instead: tuple[str, ...]) -> State:
    for toa in (each for each in state.occupancies.values() if number in each.passed):
        state = _amend(state, toa.id, passed=tuple(sorted({*toa.passed, *instead} - {number})))
    return state


def _reopen(state: State, event: e.Reopened) -> State:
    """Wherever the train has been found, it must be able to leave, even by way of a worksite that it had passed."""
    closures = tuple(each for each in state.closures if each.train != event.train)
    return evolve(_repass(state, event.train, ()), closures=closures)


def _depart(state: State, number: str) -> State:
    return evolve(state, trains=without(state.trains, number), gone=(*state.gone, number)[-_REMEMBERED:])


def _count(state: State, id: str) -> State:
    prefix = id.rstrip("0123456789")
    return evolve(state, counts={**state.counts, prefix: int(id[len(prefix) :])})


def _compile(state: State, event: e.OrderCompiled) -> State:
    order = event.order
    if is_stale(state.trains[order.train].rear, order):
        state = _amend_train(state, order.train, rear=None)
    ordered = including(state.ordered, order.train, (*state.ordered.get(order.train, ()), order.id))
    return evolve(_store(_count(state, order.id), order), ordered=ordered)


def _outdate(state: State, event: e.SummaryOutdated) -> State:
    offers = {key: o if key in event.spared else evolve(o, outdated=True) for key, o in state.offers.items()}
    return evolve(state, offers=offers)


_APPLY: Mapping[type[e.Event], Callable[[State, Any], State]] = {
    **dict.fromkeys((e.ClaimAdmitted, e.ClaimNarrowed, e.ClaimPassed, e.ClaimEnded), _post),
    # Authorities
    e.OrderCompiled: _compile,
    e.OccupancyCompiled: lambda s, x: _store(_count(s, x.occupancy.id), x.occupancy),
    e.Assured: _assure,
    e.Agreed: lambda s, x: _amend(s, x.id, agreed=tuple(sorted({*_live(s, x.id).agreed, *x.areas}))),
    e.Sealed: _seal,
    e.Advanced: _advance,
    e.DepartureAuthorised: lambda s, x: _amend(s, x.id, departure=Departure.CLEARED),
    e.PilotReleased: _release_pilot,
    e.MayCollect: lambda s, x: _amend(s, x.id, assisting=(*s.orders[x.id].assisting, x.vehicles)),
    e.SeenInTow: _see_in_tow,
    e.FellOverdue: lambda s, x: _amend(s, x.id, timing=Timing.OVERDUE),
    e.Extended: lambda s, x: _amend(s, x.id, until=x.until, timing=Timing.IN_TIME),
    e.Protected: lambda s, x: _amend(s, x.id, protection=x.protection),
    e.Noted: lambda s, x: _amend(s, x.id, **{x.subject: x.text}),
    e.ReliefNamed: lambda s, x: _amend(s, x.id, relief=x.relief),
    e.Relieved: _relieve,
    e.Overridden: lambda s, x: _amend(s, x.id, overridden=f"{x.officer} and {x.second}: {x.reason}", relief=None),
    e.CodeMissed: lambda s, x: evolve(s, wrong_codes={**s.wrong_codes, x.id: s.wrong_codes.get(x.id, 0) + 1}),
    # Trains
    e.TrainEntered: _enter,
    e.TrainChanged: _change_train,
    e.TrainAmended: _particulars,
    e.TrainLocated: lambda s, x: _amend_train(
        s, x.train, place=x.place, under=x.under, down=x.down, doubt=x.doubt, trails_out=x.trails_out
    ),
    e.TrainBounded: lambda s, x: _amend_train(s, x.train, under=x.under, down=x.down, doubt=x.doubt),
    e.RearRecorded: lambda s, x: _amend_train(s, x.train, rear=x.rear),
    e.Overran: lambda s, x: evolve(s, closures=tuple(dict.fromkeys((*s.closures, x.closure)))),
    e.Reopened: _reopen,
    # The track
    e.Restricted: lambda s, x: evolve(
        _count(s, x.restriction.id), restrictions={**s.restrictions, x.restriction.id: x.restriction}
    ),
    e.RestrictionMissed: lambda s, x: _amend(s, x.id, unadvised=(*s.orders[x.id].unadvised, x.restriction)),
    e.RestrictionAdvised: lambda s, x: _advise(s, x.id, x.restriction, told=True),
    e.Lifted: _lift,
    e.Blocked: lambda s, x: evolve(_count(s, x.block.id), blocks={**s.blocks, x.block.id: x.block}),
    e.Unblocked: lambda s, x: evolve(s, blocks=without(s.blocks, x.id)),
    e.Adopted: lambda s, x: evolve(s, territory=lay_out(x.survey)),
    # The desk
    e.DeskOffered: lambda s, x: evolve(s, offers={**s.offers, fold(x.offer.incoming): x.offer}),
    e.SummaryOutdated: _outdate,
    e.DeskAccepted: lambda s, x: evolve(
        s, offers={k: o for k, o in s.offers.items() if (o.outgoing, o.areas) != (x.offer.outgoing, x.offer.areas)}
    ),
}
