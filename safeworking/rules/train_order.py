"""The Train Order: one way, from where the train stands."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileTrainOrder
from safeworking.rules.events import ClaimAdmitted, OrderCompiled, RearRecorded, Ruling
from safeworking.rules.following import leads_away
from safeworking.rules.ledger import Basis, Claim, Use
from safeworking.rules.lookup import find_train, refuse
from safeworking.rules.refusal import Refusal
from safeworking.rules.restrictions import restrictions_on
from safeworking.rules.sharing import (
    require_exclusive,
    require_fit,
    require_joined_to_move,
    require_open,
    require_unreserved,
)
from safeworking.rules.state import PREFIXES, Occupancy, Order, Rear, State
from safeworking.rules.trains import require_no_order
from safeworking.territory.layout import Territory
from safeworking.territory.planning import one_way
from safeworking.territory.routes import Route
from safeworking.territory.track import together


def compile_order(state: State, command: CompileTrainOrder) -> Ruling:
    train = find_train(state, command.train)
    yield require_no_order(state, train)
    limits = one_way(state.territory, train.place, command.to, command.via)
    track = together(limits.route.elements, train.under)
    order = Order(
        id=state.next_id(PREFIXES[Use.TRAIN_ORDER]),
        use=Use.TRAIN_ORDER,
        limits=limits,
        train=train.number,
        stood=train.place,
        turns=train.down != limits.route.legs[0].down,
        speeds=restrictions_on(state, track),
        instructions=command.instructions,
    )
    claim = Claim(order.id, order.use, track, train.number)
    grounds = {toa: basis for toa, basis in state.ledger.sharing(train.number).items() if basis is Basis.BEHIND}
    rear = None if order.turns else train.rear
    yield require_fit(order, train)
    yield require_unreserved(state, claim, grounds)
    yield require_joined_to_move(state, train, ())
    for toa in grounds:
        yield _require_ahead(state, order, state.occupancies[toa], rear)
    yield require_exclusive(state, claim, grounds, limits.route)
    yield require_open(state, order.id, track, [train.number])
    yield OrderCompiled(order)
    yield ClaimAdmitted(claim, grounds)
    if train.rear and not rear:
        yield RearRecorded(train.number, None)


def _require_ahead(state: State, order: Order, toa: Occupancy, rear: Rear | None) -> Refusal | None:
    """The workers went on track because this train would not return (CNWT 304)."""
    if rear and leads_away(order.limits.route, rear, state.track_of(toa.id), toa.site):
        return None
    cause = f"{toa.id}, held by {toa.holder}, is behind train {order.train}, and {order.id} could take it back there."
    advice = f"Send it onward, join a Special Order to {toa.id}, or wait until {toa.id} is fulfilled."
    return refuse(order, Rule.KEEP_AHEAD, cause, advice, toa.id, toa.holder, place=toa.limits)


def clearances(territory: Territory, route: Route) -> dict[str, int]:
    """Each location that the route leaves, with the index of its last leg there."""
    names = [territory.elements[span].location for span in route.elements]
    return {name: index for index, name in enumerate(names[:-1]) if name and name != names[index + 1]}
