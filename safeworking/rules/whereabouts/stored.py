"""What a journal of format 1 may have left unsaid, and finding the bodies that it left on unheld track."""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules.commands import Review
from safeworking.rules.events import Overran, Ruling
from safeworking.rules.journey import running
from safeworking.rules.lengths import Length
from safeworking.rules.state import Cause, Closure, Order, State, Train
from safeworking.rules.whereabouts.cover import anywhere, lying
from safeworking.rules.whereabouts.extent import could_be_on, movable
from safeworking.rules.whereabouts.guard import could_be_in, held_for
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, meets, together


def review(state: State, _: Review) -> Ruling:
    for body in state.trains.values():
        possible = could_be_in(state, body.number).union(_needed(state, body))
        if loose := possible - held_for(state, body.number):
            yield Overran(Closure(body.number, str(body.place), together(loose), Cause.STORED))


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


def _needed(state: State, body: Train) -> Track:
    """What its length takes, if the track that it was recorded on is too short for it."""
    is_on_one_road = body.place.metre is None and body.under == (body.place.span,)
    if body.bounds or body.doubt is not None or running(state, body.number) or not (body.loco or is_on_one_road):
        return ()
    territory, length = state.territory, body.measure.most
    if lying(territory, body.place, None, Length.exactly(length), body.under):
        return ()
    return elements_of(territory, anywhere(territory, body.place, length, body.down))
