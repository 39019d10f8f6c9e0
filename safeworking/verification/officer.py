"""Everything that the NCO may type unprompted, in one state of a scope."""

import re
from collections.abc import Iterator

from safeworking.rules.issuing import missing_assurances
from safeworking.rules.lifecycle import Status
from safeworking.rules.state import Occupancy, Order, State
from safeworking.territory.places import as_typed
from safeworking.territory.routes import clearances
from safeworking.text import typed
from safeworking.verification.scopes import Scope

_WRONG = "000000"


def officer_lines(scope: Scope, state: State) -> Iterator[str]:
    """A folded number means something only while its authority is live, so no line names any other."""
    return (line for line in _lines(scope, state) if all(map(state.live, re.findall(r"with (\w+)", line))))


def _lines(scope: Scope, state: State) -> Iterator[str]:
    for plan in scope.trains:
        train = state.trains.get(plan.number)
        if train and (scope.careless or not state.order_of(plan.number)):
            yield from (order.format(here=as_typed(train.place.said)) for order in plan.orders)
    busy = {toa.holder for toa in state.occupancies.values()}
    for party in scope.parties:
        yield from () if party.name in busy else party.requests
    for authority in state.authorities:
        yield from _in_turn(scope, state, authority)
        yield from _careless(scope, state, authority) if scope.careless else ()
        yield from _omissions(authority) if scope.omissions else ()
    yield from scope.others


def _in_turn(scope: Scope, state: State, authority: Order | Occupancy) -> Iterator[str]:
    id = authority.id
    if authority.status is Status.IN_FORCE:
        if isinstance(authority, Order) and authority.joined and not authority.may_depart:
            yield f"depart {id}"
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
    yield from [f"cancel {start} {' '.join(declarations[:3])}"] * isinstance(authority, Order)


def _ending(authority: Order | Occupancy) -> tuple[str, list[str]]:
    if isinstance(authority, Occupancy):
        return "", ["clear", "speed normal"]
    return f"at {as_typed(authority.limits.end.said)}", ["stationary", "complete", "told"] + [
        "finished"
    ] * authority.two_way
