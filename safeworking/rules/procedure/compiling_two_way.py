"""Special Orders and Work Train Orders, which CNSY 508 calls Alternative Train Orders, and Shunt Orders."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileShuntOrder, CompileTwoWayOrder, Join
from safeworking.rules.events import ClaimAdmitted, OrderCompiled, RearRecorded, Ruling
from safeworking.rules.procedure.piloting import require_no_return, require_pilot
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.lookup import (
    find_block,
    find_crewed,
    find_train,
    refuse,
    require_no_order,
    require_recorded,
)
from safeworking.rules.records.state import PREFIXES, Order, State, Train
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.clashes import (
    require_exclusive,
    require_fit,
    require_joined_to_move,
    require_joins,
    require_one_start,
    require_open,
    require_unassisted,
    require_unreserved,
)
from safeworking.rules.track.ledger import Basis, Claim, Use
from safeworking.rules.track.restrictions import restrictions_on
from safeworking.rules.whereabouts.extent import movable
from safeworking.rules.whereabouts.setting_out import starting_place
from safeworking.territory.layout import Kind
from safeworking.territory.places import find_location
from safeworking.territory.planning import offset_on, two_way, whole_yard
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import meets, together
from safeworking.text import listed


def compile_order(state: State, command: CompileTwoWayOrder) -> Ruling:
    train = _parties(state, command.train, command.assist, command.joins, command.over)
    yield require_no_order(state, train)
    stands = starting_place(state, train, command.start, command.to)
    order = Order(
        id=state.next_id(PREFIXES[command.use]),
        use=command.use,
        limits=two_way(state.territory, stands, command.start, command.to, command.via),
        train=train.number,
        stood=stands,
        assisting=command.assist,
        reason=command.reason,
        set_out_from=train.under,
    )
    yield require_one_start(state, order, train)
    yield from _admit(state, order, train, command)


def compile_shunt(state: State, command: CompileShuntOrder) -> Ruling:
    train = _parties(state, command.train, command.couple, command.joins, command.over)
    yield require_no_order(state, train)
    location = find_location(state.territory, command.at)
    vehicles = (claim.holder for claim in state.ledger.over(location.elements) if claim.use is Use.VEHICLES)
    order = Order(
        id=state.next_id(PREFIXES[Use.SHUNT_ORDER]),
        use=Use.SHUNT_ORDER,
        limits=whole_yard(location),
        yard=location.elements,
        train=train.number,
        stood=train.place,
        assisting=(*command.couple, *vehicles),
        set_out_from=train.under,
    )
    yield from _admit(state, order, train, command)


def reaches(state: State, order: Order, train: Train) -> bool:
    return meets(order.elements, train.under) or train in movable(state, order)


def require_approachable(state: State, order: Order, other: Train) -> Refusal | None:
    """A sound train is approached only to shunt on to it, or by one that is already on the same track."""
    beside = order.use is Use.SHUNT_ORDER or state.ledger.basis(order.train, other.number) is not None
    if other.number != order.train and (other.disabled or beside):
        return None
    if other.number == order.train:
        cause, advice = f"Train {other.number} cannot assist itself.", "Name only other trains."
    else:
        cause = f"Train {other.number} has not been reported disabled."
        advice = f"If it has failed, enter: disabled {other.number} at PLACE."
    return refuse(order, Rule.ASSIST_DISABLED, cause, advice, other.number, place=other.place)


def _parties(
    state: State, train: str, others: tuple[str, ...], joins: tuple[Join, ...], over: tuple[str, ...]
) -> Train:
    found = find_crewed(state, train)
    for number in others:
        find_train(state, number)
    for join in joins:
        require_recorded(state, join.toa)
    for id in over:
        find_block(state, id)
    return found


def _admit(state: State, order: Order, train: Train, command: CompileTwoWayOrder | CompileShuntOrder) -> Ruling:
    order = evolve(
        order,
        joined=tuple(dict.fromkeys(join.toa for join in command.joins)),
        assisting=tuple(dict.fromkeys(order.assisting)),
        over=tuple(dict.fromkeys(command.over)),
        pilot=command.pilot,
        instructions=command.instructions,
    )
    assisted = [state.trains[number] for number in order.assisting]
    # Coupled up, the order moves all of another train, whose tail may lie outside the limits.
    moved = [train, *(other for other in assisted if reaches(state, order, other))]
    under = elements_of(state.territory, together(*(each.under for each in moved)))
    claim = Claim(order.id, order.use, together(order.elements, under), train.number)
    grounds = dict.fromkeys(order.joined, Basis.JOINED) | dict.fromkeys(order.over, Basis.OVER_BLOCK)
    for other in assisted:
        grounds[other.number] = Basis.ASSIST if other.condition is Condition.RESERVED else Basis.ALONGSIDE

    yield _require_purpose(order)
    yield from require_joins(state, order, command.joins)
    yield require_pilot(order)
    yield require_no_return(state, order)
    yield _require_within_toas(state, order)
    yield _require_train_in_limits(state, order, train)
    for other in assisted:
        yield require_approachable(state, order, other)
    yield require_fit(order, train)
    yield require_unreserved(state, claim, grounds)
    for each in moved:
        yield require_joined_to_move(state, each, order.joined)
    for each in (train, *assisted):
        yield require_unassisted(state, each)
    for other in assisted:
        yield _require_no_order_of_its_own(state, order, other)
    yield require_exclusive(state, claim, grounds, None if order.yard else order.limits.route)
    yield require_open(state, order.id, claim.track, (order.train, *order.assisting))
    for other in assisted:
        yield _require_reached(state, order, claim, other)

    yield OrderCompiled(evolve(order, speeds=restrictions_on(state, claim.track)))
    yield ClaimAdmitted(claim, grounds)
    if train.rear:
        yield RearRecorded(train.number, None)


def _require_purpose(order: Order) -> Refusal | None:
    if order.use is Use.SPECIAL_ORDER and not order.reason:
        cause = "A Special Order is only for what a Train Order cannot do, and no reason was given."
        return refuse(order, Rule.STATED_REASON, cause, 'Add: reason "TEXT".')
    if order.use is Use.WORK_ORDER and not _worked_in(order):
        cause = "A Work Train Order is only for working in a TOA or an LPA, and none was named."
        return refuse(order, Rule.TOA_IN_FORCE, cause, "Add: with TOA1 code CODE pilot NAME.")
    return None


def _worked_in(order: Order) -> list[str]:
    """A work train may pass through a TWA, but does not work under one (CNWT 314)."""
    return [id for id in order.joined if not id.startswith(PREFIXES[Use.TWA])]


def _require_within_toas(state: State, order: Order) -> Refusal | None:
    if order.use is not Use.WORK_ORDER:
        return None
    for id in order.joined:
        if not meets(order.elements, state.track_of(id)):
            cause = f"{order.id} does not reach {id}."
            return refuse(order, Rule.WITHIN_TOA, cause, f"Extend its limits into {id}, or leave {id} out.", id)
    worked_in = _worked_in(order)
    toas = together(*map(state.track_of, worked_in))
    entered = (span for span, piece in zip(order.elements, order.limits.route.pieces, strict=True) if piece.length)
    for element in (state.territory.elements[span] for span in entered):
        if element.kind is Kind.SECTION and not meets([element.span], toas):
            cause = f"{order.id} would use {element.name}, which is outside {listed(worked_in) or 'any TOA'}."
            advice = "Shorten its limits, and cover the rest with a Train Order."
            return refuse(order, Rule.WITHIN_TOA, cause, advice, *order.joined, place=element.name)
    return None


def _require_train_in_limits(state: State, order: Order, train: Train) -> Refusal | None:
    if train.place.span in order.yard or offset_on(state.territory, order.limits.route, order.stood) is not None:
        return None
    cause = f"Train {train.number} stands at {train.place}, outside {order.limits}."
    advice = "Bring it there on a Train Order." if order.yard else f"Make {train.place} a limit, or name it with via."
    return refuse(order, Rule.LIMITS_INCLUDE_TRAIN, cause, advice, place=train.place)


def _require_no_order_of_its_own(state: State, order: Order, other: Train) -> Refusal | None:
    if own := state.order_of(other.number):
        cause = f"Train {other.number} still has {own.id}, from {own.limits}."
        advice = f"Cancel {own.id} first." + " That reserves its track." * other.disabled
        return refuse(order, Rule.ONE_RESCUER, cause, advice, own.id, other.number, place=other.place)
    return None


def _require_reached(state: State, order: Order, claim: Claim, other: Train) -> Refusal | None:
    if meets(claim.track, state.track_of(other.number)) or state.ledger.basis(order.train, other.number):
        return None
    cause = f"{order.id} does not reach any track that {other.called} holds."
    advice = f"Extend its limits to {other.place}, or leave {other.number} out."
    return refuse(order, Rule.NAMED_TRAIN_IN_LIMITS, cause, advice, other.number, place=other.place)
