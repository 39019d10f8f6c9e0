"""Fulfilling and cancelling an order, and what its train then keeps."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EndOrder, Movement
from safeworking.rules.cover import behind_head, either_side
from safeworking.rules.ending import require_security_code, require_told
from safeworking.rules.events import (
    Advanced,
    ClaimEnded,
    ClaimPassed,
    Overran,
    Ruling,
    TrainChanged,
    TrainLengthened,
    TrainLocated,
)
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lifecycle import Condition, Status
from safeworking.rules.lookup import find_order, find_train, refuse, require_step
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.sharing import require_open
from safeworking.rules.state import Order, State, Train
from safeworking.rules.trains import require_complete
from safeworking.rules.two_way_order import reaches, require_disabled
from safeworking.rules.whereabouts import locate
from safeworking.territory.layout import Kind
from safeworking.territory.places import Place, same_place, twins
from safeworking.territory.track import Span, Track, meets, together
from safeworking.text import listed


def end(state: State, command: EndOrder) -> Ruling:
    order = find_order(state, command.id)
    yield require_step(order, command.trigger)
    train = state.trains[order.train]
    recovered = [find_train(state, number) for number in dict.fromkeys(command.recovered)]
    found = locate(state, train, command.at) if command.at else None
    if order.status is Status.IN_FORCE:
        yield from _require_evidence(state, order, train, command, recovered)
    else:
        yield require_told(order, command.told)
    if isinstance(found, Overran):
        yield found
    elif order.status is not Status.IN_FORCE:
        yield from _reserve_all(state, order, train, []) if train.disabled else [ClaimEnded(order.id)]
        yield Advanced(order.id, command.trigger)
    elif found is not None:
        yield _require_right_place(state, order, command, found)
        yield _require_departure(state, order, command, found)
        yield from _settle(state, order, train, command, found, recovered)
        yield Advanced(order.id, command.trigger)


def _require_evidence(state: State, order: Order, train: Train, command: EndOrder, recovered: list[Train]) -> Ruling:
    yield require_security_code(order, command.code)
    for other in recovered:
        yield require_disabled(order, other)
    for other in recovered:
        yield require_open(state, order.id, (), [other.number])
    if command.at is None:
        cause = f"The place of train {train.number} has not been given."
        raise Refused(refuse(order, Rule.ENDING_PLACE, cause, "Ask the crew where it is, and add: at PLACE."))
    yield _require_stationary(order, command)
    if not (train.disabled and command.trigger == "cancel"):
        yield require_complete(train, command.complete, command.at)
    yield require_told(order, command.told)
    yield _require_movement(order, command)
    for other in recovered:
        if other.number not in order.assisting or not reaches(order, other) or command.movement is Movement.UNSTARTED:
            cause = f"Train {train.number} cannot have reached train {other.number} under {order.id}."
            advice = f"Leave out 'recovered', and compile a Special Order to {other.place} that assists it."
            raise Refused(refuse(order, Rule.RECOVER_ASSISTED, cause, advice, other.number, place=other.place))


def _require_stationary(order: Order, command: EndOrder) -> Refusal | None:
    """A moving train cannot say which track it will still need (CNSY 508)."""
    if command.stationary:
        return None
    cause = f"Train {order.train} has not been declared stationary."
    advice = "Wait until the crew says that it has stopped, then add: stationary."
    return refuse(order, Rule.STATIONARY, cause, advice, place=command.at)


def _require_movement(order: Order, command: EndOrder) -> Refusal | None:
    if command.movement is None and not order.two_way:
        return None
    finished = command.movement is Movement.FINISHED
    if command.trigger == "fulfil" and not finished:
        cause = f"The movement under {order.id} has not been declared finished."
        return refuse(order, Rule.FINISHED, cause, "If it is, add: finished. If not, cancel the order.")
    if command.trigger == "cancel" and (finished or command.movement is None):
        cause = f"The movement under {order.id} has not been declared unstarted or unfinished."
        return refuse(order, Rule.UNFINISHED, cause, "Add whichever is true. If it is finished, fulfil the order.")
    return None


def _require_right_place(state: State, order: Order, command: EndOrder, place: Place) -> Refusal | None:
    if order.two_way:
        return None
    route, limit = order.limits.route, order.limits.end
    head = route.legs[-1].exit if place.metre is None else place.metre
    at_far_end = route.offset(place.span, head) == route.length
    at_limit = at_far_end or same_place(state.territory, place, limit)
    if command.trigger == "fulfil" and not at_limit:
        cause = f"Train {order.train} is at {place}, and {order.id} runs to {limit}."
        return refuse(order, Rule.AT_LIMIT, cause, "Let it run on, or cancel the order there.", place=place)
    if command.trigger == "cancel" and at_limit:
        cause = f"Train {order.train} has reached {limit}, the limit of {order.id}."
        return refuse(order, Rule.SHORT_OF_LIMIT, cause, "Fulfil the order instead.", place=place)
    return None


def _require_departure(state: State, order: Order, command: EndOrder, place: Place) -> Refusal | None:
    unstarted = command.movement is Movement.UNSTARTED and same_place(state.territory, place, order.stood)
    if not order.joined or order.may_depart or unstarted:
        return None
    toas = together(*map(state.track_of, order.joined))
    for twin in twins(state.territory, place):
        at = twin.metre
        if meets([twin.span if at is None else Span(twin.span.line, at - 1, at + 1)], toas):
            return None
    cause = f"Train {order.train} is at {place}, outside {listed(order.joined)}, and was not authorised to depart."
    return refuse(
        order,
        Rule.DEPARTURE,
        cause,
        f"If it may leave, enter: depart {order.id}.",
        *order.joined,
        place=place,
    )


def _settle(
    state: State, order: Order, train: Train, command: EndOrder, place: Place, recovered: list[Train]
) -> Ruling:
    number, route = train.number, order.limits.route
    length = train.length + sum(other.length for other in recovered)
    under = _cover(state, order, train, place, length, _available(state, order, recovered))
    one_way = not order.two_way and place.span in route.elements and not _just_turned(order, place, length)
    yield TrainLocated(number, place, under, route.leg(place.span).down if one_way else None)
    if train.disabled and command.trigger == "cancel":
        yield from _reserve_all(state, order, train, recovered)
    else:
        yield from _keep(state, order, train, place, under, recovered)
    for other in recovered:
        yield TrainChanged(other.number, "recover")
    if recovered:
        yield TrainLengthened(number, length)


def _keep(state: State, order: Order, train: Train, place: Place, under: Track, recovered: list[Train]) -> Ruling:
    number = train.number
    # A reservation outlives its train's own order unless that order brought the train to a road.
    on_road = state.territory.elements[place.span].kind is Kind.ROAD
    restored = train.condition is Condition.RESERVED and on_road
    kept = state.track_of(number) if train.condition is Condition.RESERVED and not on_road else ()
    use = Use.RESERVATION if train.disabled and not restored else Use.STANDING
    yield ClaimPassed(_donors(state, order, recovered), Claim(number, use, together(under, kept), number))
    if restored or train.condition is Condition.DISABLED:
        yield TrainChanged(number, "restore" if restored else "reserve")


def _available(state: State, order: Order, recovered: list[Train]) -> Track:
    """The order's track, and any of a recovered train's reservation where no other train is."""
    leaving = {order.train, *(other.number for other in recovered)}
    reserved = (span for other in recovered for span in state.track_of(other.number))
    free = (s for s in reserved if all(c.train is None or c.train in leaving for c in state.ledger.over((s,))))
    return together(state.track_of(order.id), free)


def _cover(state: State, order: Order, train: Train, place: Place, length: int, held: Track) -> Track:
    route = order.limits.route
    if not order.two_way and route.offset(place.span, place.metre) is not None:
        covered = behind_head(state.territory, route, place, length, held)
    else:
        room = next(
            (p.length for span, p in zip(route.elements, route.pieces, strict=True) if span == place.span),
            None,
        )
        covered = either_side(state.territory, place, length, held, room)
    if _just_turned(order, place, length) or same_place(state.territory, place, order.stood):
        covered.update(span for span in train.under if span in held)
    return together(covered)


def _just_turned(order: Order, place: Place, length: int) -> bool:
    """Within its own length of a reversal, the place given may be that of either end."""
    return order.turns and (order.limits.route.offset(place.span, place.metre) or 0) < length


def _reserve_all(state: State, order: Order, train: Train, recovered: list[Train]) -> Ruling:
    """A failed train may have parted or rolled, so nothing that it held is freed (CNSY 508)."""
    donors = _donors(state, order, recovered)
    track = together(*map(state.track_of, donors))
    yield ClaimPassed(donors, Claim(train.number, Use.RESERVATION, track, train.number))
    if train.condition is Condition.DISABLED:
        yield TrainChanged(train.number, "reserve")


def _donors(state: State, order: Order, recovered: list[Train]) -> tuple[str, ...]:
    holders = (order.id, order.train, *(other.number for other in recovered))
    return tuple(holder for holder in holders if holder in state.ledger.claims)
