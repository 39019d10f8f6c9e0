"""What a journal of format 1 may have left unsaid. Replay assumes the worst of it."""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import could_be_on, movable
from safeworking.territory.track import meets


def after_ending(state: State, order: Order) -> Iterator[Train]:
    """Until an event says otherwise, each is wherever the order could have left it. A shunt speaks for vehicles."""
    for body in movable(state, order):
        if body.loco or not order.yard:
            yield evolve(body, under=could_be_on(state, body))


def on_leaving(state: State, vehicles: Train) -> Train:
    """With no length on record, they are no longer than the trains that could have left them."""
    if vehicles.length or vehicles.bounds:
        return vehicles
    claims = (
        claim for claim in state.ledger.claims.values() if not vehicles.under or meets(claim.track, vehicles.under)
    )
    near = {claim.train for claim in claims if claim.train}
    return evolve(vehicles, unmeasured=sum(state.trains[number].measure.most for number in near))


def on_collecting(state: State, vehicles: Train) -> Iterator[Train]:
    """Until an event gives its length, whoever collected them is that much longer."""
    if vehicles.unmeasured and (order := state.rescuer_of(vehicles.number)):
        train = state.trains[order.train]
        yield evolve(train, unmeasured=train.unmeasured + vehicles.unmeasured)
