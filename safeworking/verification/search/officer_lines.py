"""Everything that the NCO may type unprompted, in one state of a scope."""

import re
from collections.abc import Iterator

from attrs import evolve

from safeworking.language.writing import readback_line
from safeworking.rules.authorities.machines import missing_assurances
from safeworking.rules.procedure.readback import correct_readback
from safeworking.rules.records.authorities import Occupancy, Order, is_kept_in_its_work
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.places import as_typed
from safeworking.territory.routes import clearances
from safeworking.text import typed
from safeworking.verification.search.scope import Scope

_WRONG = "000000"
_MAKES = {"block": "BLK1", "restrict": "TSR1", "condition": "CAN1"}


def officer_lines(scope: Scope, state: State) -> Iterator[str]:
    """A folded number means something only while it is live, so no line names any other, or makes a second."""
    live = {*state.ledger.claims, *state.restrictions}
    printed = {each.id for order in state.orders.values() for each in order.speeds + order.advised}
    named = live | printed | {id for authority in state.authorities for id in authority.over}
    for line in _lines(scope, state):
        if set(re.findall(r"\b[A-Z]{2,3}\d\b", line)) <= live and _MAKES.get(line.split()[0]) not in named:
            yield " ".join(line.split())


def _lines(scope: Scope, state: State) -> Iterator[str]:
    for plan in scope.trains:
        train, order = state.trains.get(plan.number), state.order_of(plan.number)
        for line in plan.orders if train else ():
            if train and (("{current}" in line) == (order is not None) or (scope.careless and order)):
                yield line.format(here=as_typed(train.place.said), current=order and order.id)
    for number, party in enumerate(scope.parties, 1):
        yield from () if any(id.endswith(str(number)) for id in state.occupancies) else party.requests
    for authority in state.authorities:
        yield from _in_turn(scope, state, authority)
        yield from _careless(scope, state, authority) if scope.careless else ()
        yield from _omissions(authority) if scope.omissions else ()
    yield from scope.others


def _in_turn(scope: Scope, state: State, authority: Order | Occupancy) -> Iterator[str]:
    id = authority.id
    if isinstance(authority, Order):
        yield from (f"advise {id} {missed}" for missed in authority.unadvised)
    if authority.status is Status.IN_FORCE:
        if isinstance(authority, Order) and is_kept_in_its_work(authority):
            yield f"depart {id}"
        if authority.relief:
            fields = correct_readback(state, authority)
            yield from map(readback_line, (fields, evolve(fields, to=None)))
        return
    yield f"cancel {id} told"
    if not scope.stepwise:
        yield f"grant {id}"
        return
    if missing := missing_assurances(state, authority):
        yield f"assure {id} {' '.join(missing)}"
    yield from (f"issue {id}", f"authorise {id}")


def _careless(scope: Scope, state: State, authority: Order | Occupancy) -> Iterator[str]:
    id = authority.id
    yield from (f"cancel {id}", f"issue {id}", f"authorise {id}")
    at, declarations = _ending(authority)
    yield f"fulfil {id} code {_WRONG} {at} {' '.join(declarations)}"
    if isinstance(authority, Order):
        for name in clearances(state.territory, authority.limits.route):
            yield f"report {id} clear {typed(name)} code @{id}.security"
        yield from (f"report {id} clear {mark} loco {_WRONG}" for mark in scope.marks)


def _omissions(authority: Order | Occupancy) -> Iterator[str]:
    start = f"{authority.id} code @{authority.id}.security"
    at, declarations = _ending(authority)
    for left_out in declarations:
        yield f"fulfil {start} {at} {' '.join(each for each in declarations if each != left_out)}"
    if isinstance(authority, Occupancy) or authority.two_way:
        yield f"cancel {start} {at} {' '.join(declarations)}"


def _ending(authority: Order | Occupancy) -> tuple[str, list[str]]:
    if isinstance(authority, Occupancy):
        return "", ["clear", "speed normal"]
    declarations = ["stationary", "complete", "told", *["finished"] * authority.two_way]
    place = authority.stood if authority.yard else authority.limits.end
    return f"at {as_typed(place.said)}", declarations + ["left none"] * bool(authority.yard)
