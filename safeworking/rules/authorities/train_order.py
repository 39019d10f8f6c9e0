"""The Train Order: one way, from where the train stands or from the limit of the order before."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileTrainOrder
from safeworking.rules.events import ClaimAdmitted, OrderCompiled, RearRecorded, Ruling
from safeworking.rules.procedure.handover import require_no_relief
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import (
    find_crewed,
    find_order,
    refuse,
    require_no_order,
    require_recorded,
    require_status,
)
from safeworking.rules.records.next_order import as_one
from safeworking.rules.records.state import PREFIXES, Occupancy, Order, Rear, State, Train
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.behind_a_train import leads_away
from safeworking.rules.track.clashes import (
    require_exclusive,
    require_fit,
    require_joined_to_move,
    require_joins,
    require_one_start,
    require_open,
    require_unreserved,
)
from safeworking.rules.track.ledger import Basis, Claim, Use
from safeworking.rules.track.restrictions import restrictions_on
from safeworking.rules.whereabouts.extent import could_be_on, is_stale
from safeworking.rules.whereabouts.setting_out import is_a_lap, starting_place
from safeworking.territory.planning import one_way
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import meets, together


def compile_order(state: State, command: CompileTrainOrder) -> Ruling:
    train = find_crewed(state, command.train)
    for join in command.joins:
        require_recorded(state, join.toa)
        if (other := state.live(join.toa)) and other.use is not Use.TWA:
            cause = f"A Train Order passes only through a TWA, and {other.id} is not one."
            raise Refused(refuse(other, Rule.APPLICABLE, cause, "Use a Work Train Order or a Special Order."))
    first = find_order(state, command.after) if command.after else None
    yield from _require_current(state, train, first) if first else [require_no_order(state, train)]
    order = _draft(state, command, train, first)
    whole = as_one(first, order).limits.route if first else order.limits.route
    track = together(order.limits.route.elements, () if first else elements_of(state.territory, train.under))
    claim = Claim(order.id, order.use, track, train.number)
    shared = {**state.ledger.sharing(train.number), **(state.ledger.sharing(first.id) if first else {})}
    behind = [other for other, basis in shared.items() if basis is Basis.BEHIND]
    left = [other for other, basis in shared.items() if basis is Basis.LEFT]
    foul = [other for other, basis in shared.items() if basis is Basis.FOUL and _is_off_the_route(state, order, other)]
    grounds = {other: shared[other] for other in behind + left + foul} | dict.fromkeys(order.joined, Basis.THROUGH)
    rear = None if order.turns or is_stale(train.rear, order) else train.rear

    yield require_no_relief(first) if first else None
    yield from require_joins(state, order, command.joins)
    yield require_fit(order, train)
    yield None if first else require_one_start(state, order, train)
    yield require_unreserved(state, claim, grounds)
    # The order before has already been joined to any work that the train stood in.
    yield None if first else require_joined_to_move(state, train, order.joined)
    for toa in behind:
        yield _require_ahead(state, order, whole, state.occupancies[toa], rear)
    for vehicles in left:
        yield _require_away_from(state, order, vehicles, bool(first and first.laps))
    yield require_exclusive(state, claim, grounds, order.limits.route)
    yield require_open(state, order.id, track, [train.number])

    foul = [each for each in foul if meets(track, state.track_of(each))]
    laps = is_a_lap(state.territory, whole, train) or bool(first and first.laps)
    yield OrderCompiled(evolve(order, speeds=restrictions_on(state, track), foul=tuple(foul), laps=laps))
    yield ClaimAdmitted(claim, grounds)
    if train.rear and not rear:
        yield RearRecorded(train.number, None)


def _draft(state: State, command: CompileTrainOrder, train: Train, first: Order | None) -> Order:
    stands = first.limits.end if first else starting_place(state, train, command.to)
    limits = one_way(state.territory, stands, command.to, command.via)
    if first:
        before, after = first.limits.route, limits.route
        if after.legs[0] != before.legs[-1] or meets(after.elements[1:], before.elements):
            cause = f"{limits.end} is not onward from {stands}, the limit of {first.id}."
            advice = f"Fulfil {first.id} first, and then compile an order back."
            raise Refused(refuse(first, Rule.THROUGH_ROUTE, cause, advice, place=limits.end))
    return Order(
        id=state.next_id(PREFIXES[Use.TRAIN_ORDER]),
        use=Use.TRAIN_ORDER,
        limits=limits,
        joined=tuple(dict.fromkeys(join.toa for join in command.joins)),
        train=train.number,
        stood=stands,
        # A direction is on its own element's line, so it says nothing of a start on another.
        turns=not first and (stands != train.place or train.down != limits.route.legs[0].down),
        after=first.id if first else None,
        set_out_from=could_be_on(state, train),
        instructions=command.instructions,
    )


def _is_off_the_route(state: State, order: Order, number: str) -> bool:
    """The crew that left vehicles on another road may pass them with care, if only their overhang is in doubt."""
    vehicles = state.trains[number]
    place, length = vehicles.place, vehicles.measure
    may_be_in_clear = vehicles.doubt is None and place.metre is None and length.least <= place.span.length
    is_on_its_way = place.span in order.elements or meets([place.span], state.trains[order.train].under)
    return may_be_in_clear and not length.is_known and not is_on_its_way


def _require_current(state: State, train: Train, first: Order) -> Ruling:
    yield require_status(first, "after", Status.IN_FORCE)
    if first.two_way or first.train != train.number:
        cause = f"{first.id} is not a Train Order for train {train.number}."
        raise Refused(refuse(first, Rule.APPLICABLE, cause, "Name the Train Order that it is running on."))
    if following := state.next_of(train.number):
        cause = f"Train {train.number} already has a next order, {following.id}."
        advice = f"Wait until {following.after} ends, or cancel {following.id}."
        raise Refused(refuse(following, Rule.ONE_ORDER, cause, advice))


def _require_ahead(state: State, order: Order, route: Route, toa: Occupancy, rear: Rear | None) -> Refusal | None:
    """The workers went on track because this train would not return (CNWT 304)."""
    if rear and leads_away(route, rear, state.track_of(toa.id), toa.site) and not _enters(route, rear, toa):
        return None
    cause = f"{toa.id}, held by {toa.holder}, is behind train {order.train}, and {order.id} could take it back there."
    advice = f"Send it onward, join a Special Order to {toa.id}, or wait until {toa.id} is fulfilled."
    return refuse(order, Rule.KEEP_AHEAD, cause, advice, toa.id, toa.holder, place=toa.limits)


def _enters(route: Route, rear: Rear, toa: Occupancy) -> bool:
    return meets(route.between(route.offset(rear.leg.span, rear.metre) or 0, route.length).pieces, toa.kept_to)


def _require_away_from(state: State, order: Order, vehicles: str, has_lapped: bool) -> Refusal | None:
    """Where it starts they are behind it, unless it has come round a ring to them."""
    elements = order.limits.route.elements
    if not order.turns and not meets(elements if has_lapped else elements[1:], state.track_of(vehicles)):
        return None
    cause = f"{order.id} could take train {order.train} back into {vehicles}, which it left behind."
    advice = f"Send it onward, or use a Special Order with: assist {vehicles}."
    return refuse(order, Rule.AWAY_FROM_VEHICLES, cause, advice, vehicles)
