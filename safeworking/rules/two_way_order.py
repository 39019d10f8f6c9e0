"""Special Orders and Work Train Orders, which CNSY 508 calls Alternative Train Orders."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileTwoWayOrder, Depart
from safeworking.rules.events import ClaimAdmitted, DepartureAuthorised, OrderCompiled, RearRecorded, Ruling
from safeworking.rules.ledger import Basis, Claim, Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.lookup import find_order, find_train, refuse, require_recorded, require_status
from safeworking.rules.refusal import Refusal
from safeworking.rules.restrictions import restrictions_on
from safeworking.rules.sharing import (
    require_exclusive,
    require_fit,
    require_joined_to_move,
    require_joins,
    require_open,
    require_unassisted,
    require_unreserved,
)
from safeworking.rules.state import PREFIXES, Order, State, Train
from safeworking.rules.trains import require_no_order
from safeworking.territory.layout import Kind
from safeworking.territory.planning import offset_on, two_way
from safeworking.territory.track import meets, together
from safeworking.text import listed


def compile_order(state: State, command: CompileTwoWayOrder) -> Ruling:
    train = find_train(state, command.train)
    assisted = [find_train(state, number) for number in command.assist]
    for join in command.joins:
        require_recorded(state, join.toa)
    yield require_no_order(state, train)
    order = _draft(state, command, train)
    route = order.limits.route
    # Coupled up, the order moves all of a disabled train, whose tail may lie outside the limits.
    moved = [train, *(other for other in assisted if reaches(order, other))]
    claim = Claim(order.id, order.use, together(route.elements, *(each.under for each in moved)), train.number)
    grounds = dict.fromkeys(order.joined, Basis.JOINED) | dict.fromkeys(order.assisting, Basis.ASSIST)

    yield _require_purpose(order)
    yield from require_joins(state, order, command.joins)
    yield _require_pilot(order)
    yield _require_within_toas(state, order)
    yield _require_train_in_limits(state, order, train)
    for other in assisted:
        yield require_disabled(order, other)
    yield require_fit(order, train)
    yield require_unreserved(state, claim, grounds)
    for each in moved:
        yield require_joined_to_move(state, each, order.joined)
    for each in (train, *assisted):
        yield require_unassisted(state, each)
    for other in assisted:
        yield _require_no_order_of_its_own(state, order, other)
    yield require_exclusive(state, claim, grounds, route)
    yield require_open(state, order.id, claim.track, (order.train, *order.assisting))
    for other in assisted:
        yield _require_reservation_in_limits(state, order, other)

    yield OrderCompiled(evolve(order, speeds=restrictions_on(state, claim.track)))
    yield ClaimAdmitted(claim, grounds)
    if train.rear:
        yield RearRecorded(train.number, None)


def depart(state: State, command: Depart) -> Ruling:
    order = find_order(state, command.id)
    yield require_status(order, "depart", Status.IN_FORCE)
    if not order.joined:
        cause = f"{order.id} is not joined to a TOA, so there is none to depart from."
        yield refuse(order, Rule.APPLICABLE, cause, "It can be fulfilled or cancelled without this step.")
    yield DepartureAuthorised(order.id)


def reaches(order: Order, train: Train) -> bool:
    return meets(order.limits.route.elements, train.under)


def require_disabled(order: Order, other: Train) -> Refusal | None:
    if other.disabled and other.number != order.train:
        return None
    if other.number == order.train:
        cause, advice = f"Train {other.number} cannot assist itself.", "Name only other trains."
    else:
        cause = f"Train {other.number} has not been reported disabled."
        advice = f"If it has failed, enter: disabled {other.number} at PLACE."
    return refuse(order, Rule.ASSIST_DISABLED, cause, advice, other.number, place=other.place)


def _draft(state: State, command: CompileTwoWayOrder, train: Train) -> Order:
    return Order(
        id=state.next_id(PREFIXES[command.use]),
        use=command.use,
        limits=two_way(state.territory, train.place, command.start, command.to, command.via),
        joined=tuple(dict.fromkeys(join.toa for join in command.joins)),
        train=train.number,
        stood=train.place,
        assisting=tuple(dict.fromkeys(command.assist)),
        pilot=command.pilot,
        reason=command.reason,
        instructions=command.instructions,
    )


def _require_purpose(order: Order) -> Refusal | None:
    if order.use is Use.SPECIAL_ORDER and not order.reason:
        cause = "A Special Order is only for what a Train Order cannot do, and no reason was given."
        return refuse(order, Rule.STATED_REASON, cause, 'Add: reason "TEXT".')
    if order.use is Use.WORK_ORDER and not order.joined:
        cause = "A Work Train Order is only for working in a TOA, and none was named."
        return refuse(order, Rule.TOA_IN_FORCE, cause, "Add: with TOA1 code CODE pilot NAME.")
    return None


def _require_pilot(order: Order) -> Refusal | None:
    if order.pilot or not order.joined:
        return None
    cause = f"Train {order.train} must be piloted into and within {listed(order.joined)}."
    return refuse(order, Rule.PILOT, cause, "Ask who will pilot it, and add: pilot NAME.", *order.joined)


def _require_within_toas(state: State, order: Order) -> Refusal | None:
    if order.use is not Use.WORK_ORDER:
        return None
    elements = order.limits.route.elements
    for id in order.joined:
        if not meets(elements, state.track_of(id)):
            cause = f"{order.id} does not reach {id}."
            return refuse(order, Rule.WITHIN_TOA, cause, f"Extend its limits into {id}, or leave {id} out.", id)
    toas = together(*map(state.track_of, order.joined))
    entered = (span for span, piece in zip(elements, order.limits.route.pieces, strict=True) if piece.length)
    for element in (state.territory.elements[span] for span in entered):
        if element.kind is Kind.SECTION and not meets([element.span], toas):
            cause = f"{order.id} would use {element.name}, which is outside {listed(order.joined) or 'any TOA'}."
            advice = "Shorten its limits, and cover the rest with a Train Order."
            return refuse(order, Rule.WITHIN_TOA, cause, advice, *order.joined, place=element.name)
    return None


def _require_train_in_limits(state: State, order: Order, train: Train) -> Refusal | None:
    if offset_on(state.territory, order.limits.route, train.place) is not None:
        return None
    cause = f"Train {train.number} stands at {train.place}, outside {order.limits}."
    advice = f"Make {train.place} a limit, or name it with via."
    return refuse(order, Rule.LIMITS_INCLUDE_TRAIN, cause, advice, place=train.place)


def _require_no_order_of_its_own(state: State, order: Order, other: Train) -> Refusal | None:
    if own := state.order_of(other.number):
        cause = f"Train {other.number} still has {own.id}, from {own.limits}."
        advice = f"Cancel {own.id} first, which reserves its track."
        return refuse(order, Rule.ONE_RESCUER, cause, advice, own.id, other.number, place=other.place)
    return None


def _require_reservation_in_limits(state: State, order: Order, other: Train) -> Refusal | None:
    if meets(order.limits.route.elements, state.track_of(other.number)):
        return None
    cause = f"{order.id} does not reach the reservation for train {other.number}."
    advice = f"Extend its limits to {other.place}."
    return refuse(order, Rule.NAMED_TRAIN_IN_LIMITS, cause, advice, other.number, place=other.place)
