"""Vehicles left behind. They are recorded like a train with no crew, and hold their track until collected."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Divide
from safeworking.rules.cover import covered_under, either_side
from safeworking.rules.events import (
    ClaimAdmitted,
    ClaimEnded,
    MayCollect,
    Overran,
    Ruling,
    TrainAmended,
    TrainChanged,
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
from safeworking.territory.places import Place
from safeworking.territory.track import Track, together, within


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
    yield from _leave(state, train, Train(id, length, "", _on(track, place), track), leads_on)
    if order and order.two_way:
        yield MayCollect(order.id, id)
    if command.length:
        yield TrainAmended(train.number, train.number, command.length, train.loco)


def collected_in_yard(state: State, order: Order, left: list[Place], coupled: list[Train]) -> list[Train]:
    """The crew says what stands in the yard now, so vehicles that were anywhere else in it have been taken."""
    still = {_left_on(state, order, place) for place in left}
    return [
        each
        for each in map(state.trains.__getitem__, order.assisting)
        if each.condition is Condition.VEHICLES and each not in coupled and not state.overran(each.number)
        if within(state.track_of(each.number), order.yard) and state.track_of(each.number) not in still
    ]


def restock_yard(state: State, order: Order, left: list[Place], collected: list[Train], coupled: list[Train]) -> Ruling:
    for each in collected:
        yield ClaimEnded(each.number)
        yield TrainChanged(each.number, "couple")
    gone = {each.number for each in (*collected, *coupled)}
    standing = (c for c in state.ledger.claims.values() if c.use is Use.VEHICLES and c.holder not in gone)
    taken = {span for claim in standing for span in claim.track}
    count = state.counts.get(VEHICLES, 0)
    for place in left:
        if track := together(span for span in _left_on(state, order, place) if span not in taken):
            taken.update(track)
            count += 1
            vehicles = Train(f"{VEHICLES}{count}", 0, "", _on(track, place), track)
            yield from _leave(state, state.trains[order.train], vehicles, leads_on=False)


def _left_on(state: State, order: Order, place: Place) -> Track:
    """Vehicles on a road are taken to fit it. At a km, they could be as long as the train that left them."""
    length = 0 if place.metre is None else state.trains[order.train].length
    return together(either_side(state.territory, place, length, order.yard))


def _portion(state: State, train: Train, order: Order | None, found: Place | Overran, parted: bool) -> Track:
    own = own_track(state, train.number)
    if order is None or isinstance(found, Overran) or (parted and order.two_way):
        return own
    cover = covered_under(state.territory, order, train, found, train.length, own)
    elements = order.limits.route.elements
    ahead = elements[elements.index(found.span) + 1 :] if found.span in elements else elements
    # Nobody knows where a train parted, so it could be anywhere that the train has been.
    return together(cover, (span for span in own if parted and span not in ahead))


def _on(track: Track, place: Place) -> Place:
    return place if place.span in track else evolve(place, span=track[0], metre=track[0].start)


def _leave(state: State, train: Train, vehicles: Train, leads_on: bool) -> Ruling:
    claim = Claim(vehicles.number, Use.VEHICLES, vehicles.under, vehicles.number)
    yield TrainEntered(evolve(vehicles, condition=Condition.VEHICLES))
    yield ClaimAdmitted(claim, _grounds(state, train, claim.track, leads_on))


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
