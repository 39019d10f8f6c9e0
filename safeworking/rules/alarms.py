"""Alarms are read off the state, so each stands for as long as its cause."""

from collections.abc import Iterable, Iterator

from attrs import frozen

from safeworking.rules.catalogue import Rule
from safeworking.rules.events import CodeMissed, Event, FellOverdue, Overran, Overridden, RestrictionMissed
from safeworking.rules.records.authorities import Authority, Occupancy, Order
from safeworking.rules.records.bodies import Cause, Closure
from safeworking.rules.records.lifecycle import Timing
from safeworking.rules.records.lookup import parties_to
from safeworking.rules.records.state import State
from safeworking.text import listed

WRONG_CODES = 3

_ROLLED = "With no authority, {called} moved to {place}."
_CLOSURES = {
    Cause.REPORTED: (Rule.OVERRUN, "A report puts {called} at {place}, against the record."),
    Cause.IN_TOW: (Rule.OVERRUN_IN_TOW, "A train that overran to {place} could have taken {called} with it."),
    Cause.DEPARTED: (Rule.STAYS_IN_WORK, "A report puts {called} at {place}, having left its work with no authority."),
    Cause.STORED: (Rule.OVERRUN, "The journal has {called} at {place}, but it could be on track that is not held."),
    Cause.BEYOND: (Rule.OVERRUN, "Some of {called} could have been left beyond the limits of an order."),
}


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
    yield from (_overdue(state, toa) for toa in state.occupancies.values() if toa.timing is Timing.OVERDUE)
    for authority in state.authorities:
        yield from [_wrong_codes(state, authority)] * (state.wrong_codes.get(authority.id, 0) >= WRONG_CODES)
        yield from [_overridden(authority)] * bool(authority.overridden)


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
            case CodeMissed(id) if state.wrong_codes[id] == WRONG_CODES and (authority := state.live(id)):
                yield _wrong_codes(state, authority)
            case Overridden(id) if authority := state.live(id):
                yield _overridden(authority)


def _overrun(state: State, closure: Closure) -> Alarm:
    number = closure.train
    others = [claim for claim in state.ledger.over(closure.track) if claim.train != number]
    parties = [parties_to(state, claim) for claim in others]
    crews = [f"train {each}" for each in (number, *(c.train for c in others)) if each and state.trains[each].loco]
    holders = [state.occupancies[claim.holder].holder for claim in others if claim.holder in state.occupancies]
    stop = f"Call and stop {listed(dict.fromkeys(crews + holders))} now. " * bool(crews + holders)
    place, called = state.territory.describe(closure.track), state.trains[number].called
    rule, cause = _CLOSURES[closure.cause]
    if closure.of_a_roll:
        cause = "A runaway to {place} could have taken {called} with it." if closure.taken_by else _ROLLED
    # A shunting crew may well call its train complete, whatever it has left standing.
    is_shunting = any(order.yard for order in state.orders_of(number))
    stop += f"If it has left vehicles outside the yard, enter: parted {number} at PLACE. " * is_shunting
    cause += " Nothing has ended or been freed." * (closure.cause is not Cause.BEYOND)
    return Alarm(
        rule,
        f"{cause.format(called=called, place=closure.place)} Closed: {place}.",
        f"{stop}When you know where it is: establish {number} at PLACE.",
        tuple(dict.fromkeys([number, *(party for who in parties for party in who)])),
        place,
    )


def _not_advised(state: State, order: Order, id: str) -> Alarm:
    restriction = state.restrictions[id]
    return Alarm(
        Rule.LATE_RESTRICTION,
        f"Train {order.train} holds {order.id} and does not know of {id}: {restriction}.",
        f"Call the crew now, then: advise {order.id} {id}.",
        (order.id, order.train, id),
        restriction.limits,
    )


def _overdue(state: State, toa: Occupancy) -> Alarm:
    cause = f"{toa.id}, from {toa.limits}, was due to end at {state.clock(toa.until)}. It keeps its track."
    return _about(toa, Rule.OVERDUE, cause, f"Call {toa.holder}, and fulfil or extend it.")


def _wrong_codes(state: State, authority: Authority) -> Alarm:
    cause = f"{state.wrong_codes.get(authority.id, 0)} wrong codes have been given for {authority.id}."
    advice = f"Make sure that you are speaking to {authority.party}. If the code is lost: override {authority.id}."
    return _about(authority, Rule.WRONG_CODES, cause, advice)


def _overridden(authority: Authority) -> Alarm:
    cause = f"The codes of {authority.id} were overridden by {authority.overridden}."
    return _about(authority, Rule.OVERRIDE, cause, "Its old codes are void. Make sure that its holder knows.")


def _about(authority: Authority, rule: Rule, cause: str, advice: str) -> Alarm:
    return Alarm(rule, cause, advice, (authority.id, authority.party), str(authority.limits))
