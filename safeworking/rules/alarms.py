"""Alarms are read off the state, so each stands for as long as its cause."""

from collections.abc import Iterable, Iterator

from attrs import frozen

from safeworking.rules.catalogue import Rule
from safeworking.rules.events import Event, FellOverdue, Overran, RestrictionMissed
from safeworking.rules.lookup import parties_to
from safeworking.rules.state import Closure, Occupancy, Order, State
from safeworking.text import listed


@frozen
class Alarm:
    rule: Rule
    cause: str
    advice: str
    parties: tuple[str, ...]
    place: str


def standing_alarms(state: State) -> Iterator[Alarm]:
    yield from (_overrun(state, closure) for closure in state.closures)
    yield from (_not_advised(state, order, id) for order in state.orders.values() for id in order.unadvised)
    yield from (_overdue(state, toa) for toa in state.occupancies.values() if toa.overdue)


def raised_by(state: State, events: Iterable[Event]) -> Iterator[Alarm]:
    """`state` is the one that the events led to."""
    for event in events:
        match event:
            case Overran(closure):
                yield _overrun(state, closure)
            case RestrictionMissed(id, restriction):
                yield _not_advised(state, state.orders[id], restriction)
            case FellOverdue(id):
                yield _overdue(state, state.occupancies[id])


def _overrun(state: State, closure: Closure) -> Alarm:
    others = [claim for claim in state.ledger.over(closure.track) if claim.train != closure.train]
    parties = [parties_to(state, claim) for claim in others]
    named = (f"{'train ' if claim.train else ''}{who[-1]}" for claim, who in zip(others, parties, strict=True))
    place = state.territory.describe(closure.track)
    return Alarm(
        Rule.OVERRUN,
        f"Train {closure.train} is reported at {closure.place}, against the record. "
        f"Nothing has ended or been freed. Closed: {place}.",
        f"Call and stop {listed(dict.fromkeys([f'train {closure.train}', *named]))} now.",
        tuple(dict.fromkeys([closure.train, *(party for who in parties for party in who)])),
        place,
    )


def _not_advised(state: State, order: Order, id: str) -> Alarm:
    restriction = state.restrictions[id]
    return Alarm(
        Rule.LATE_RESTRICTION,
        f"Train {order.train} holds {order.id} and does not know of {id}: "
        f"{restriction.speed} km/h from {restriction.limits}.",
        f"Call the crew now, then: advise {order.id} {id}.",
        (order.id, order.train, id),
        restriction.limits,
    )


def _overdue(state: State, toa: Occupancy) -> Alarm:
    return Alarm(
        Rule.OVERDUE,
        f"{toa.id}, from {toa.limits}, was due to end at {state.clock(toa.until)}. It keeps its track.",
        f"Call {toa.holder}.",
        (toa.id, toa.holder),
        str(toa.limits),
    )
