"""Vehicles left behind. They are recorded like a train with no crew, and hold their track until collected."""

from collections.abc import Iterable

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Divide
from safeworking.rules.cover import covered_under
from safeworking.rules.events import (
    ClaimAdmitted,
    MayCollect,
    Overran,
    Ruling,
    TrainAmended,
    TrainEntered,
    TrainLocated,
)
from safeworking.rules.journey import own_track, running
from safeworking.rules.ledger import WORKS, Basis, Claim, Grounds, Use
from safeworking.rules.lifecycle import Condition, Status
from safeworking.rules.lookup import find_crewed, require_status
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.state import VEHICLES, Order, State, Train
from safeworking.rules.whereabouts import locate
from safeworking.territory.places import Place, km_of
from safeworking.territory.track import Track, together


def divide(state: State, command: Divide) -> Ruling:
    train = find_crewed(state, command.train)
    if current := state.order_of(train.number):
        yield require_status(current, "parted" if command.parted else "divide", Status.IN_FORCE)
    found = locate(state, train, command.at)
    if command.length and command.length >= train.length:
        cause = f"Train {train.number} is {train.length} m long, so its front portion cannot be {command.length} m."
        advice = "Give the length of the part that keeps the locomotive."
        raise Refused(Refusal(Rule.FRONT_PORTION, cause, advice, (train.number,), command.at))
    order = running(state, train.number)
    # Vehicles are never lost to a doubtful report: they take all the track that they could be on.
    yield (
        found
        if isinstance(found, Overran)
        else TrainLocated(train.number, found, train.under, train.down)
        if order
        else None
    )
    place = train.place if isinstance(found, Overran) else found
    track = _portion(state, train, order, found, command.parted)
    length = train.length - command.length if command.length else 0
    id = state.next_id(VEHICLES)
    leads_on = not order.two_way if order else train.down is not None
    yield from leave(state, train, Train(id, length, "", place, track), leads_on)
    if isinstance(found, Overran):
        # They may be on the closed track too, which stays closed until they are found.
        yield Overran(evolve(found.closure, train=id, place=f"or short of {command.at}"))
    elif order and order.two_way:
        yield MayCollect(order.id, id)
    if command.length:
        yield TrainAmended(train.number, train.number, command.length, train.loco)


def _portion(state: State, train: Train, order: Order | None, found: Place | Overran, parted: bool) -> Track:
    own = own_track(state, train.number)
    if order is None or isinstance(found, Overran) or (parted and order.two_way):
        return own
    cover = covered_under(state.territory, order, train, found, train.length, own)
    elements = order.limits.route.elements
    ahead = elements[elements.index(found.span) + 1 :] if found.span in elements else elements
    # Nobody knows where a train parted, so it could be anywhere that the train has been.
    return together(cover, (span for span in own if parted and span not in ahead))


def _on(state: State, track: Track, place: Place) -> Place:
    """Somewhere on their own track, which is all that is known of where they are."""
    span = track[-1]
    return place if place.span in track else Place(km_of(state.territory, span, span.end), span, span.end)


def leave(state: State, train: Train, vehicles: Train, leads_on: bool, beside: Iterable[str] = ()) -> Ruling:
    """`beside` are others being left by the same command, whose overhangs may meet."""
    vehicles = evolve(vehicles, place=_on(state, vehicles.under, vehicles.place)) if vehicles.under else vehicles
    claim = Claim(vehicles.number, Use.VEHICLES, vehicles.under, vehicles.number)
    yield TrainEntered(evolve(vehicles, condition=Condition.VEHICLES))
    yield ClaimAdmitted(
        claim,
        {
            **{id: Basis.ALONGSIDE for id in beside if id != claim.holder},
            **_grounds(state, train, claim.track, leads_on),
        },
    )


def _grounds(state: State, train: Train, track: Track, leads_on: bool) -> Grounds:
    """They stand on the train's own track, so they share it with just those who shared it with the train."""
    holders = (train.number, *(order.id for order in state.orders_of(train.number)))
    inherited = {other: basis for holder in holders for other, basis in state.ledger.sharing(holder).items()}
    grounds = {}
    for claim in state.ledger.over(track):
        if claim.use in (*WORKS, Use.BLOCK):
            grounds[claim.holder] = inherited[claim.holder]
        else:
            own = claim.train == train.number and leads_on
            grounds[claim.holder] = Basis.LEFT if own or claim.use is Use.TRAIN_ORDER else Basis.ALONGSIDE
    return grounds
