"""Fulfilling and cancelling an order: the evidence, and which orders end."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EndOrder, Movement
from safeworking.rules.ending import require_complete, require_security_code, require_stationary, require_told
from safeworking.rules.events import Advanced, ClaimEnded, ClaimPassed, Overran, Ruling, TrainLocated
from safeworking.rules.journey import as_one
from safeworking.rules.lifecycle import Status
from safeworking.rules.lookup import find_order, find_train, refuse, require_step
from safeworking.rules.piloting import require_departure
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.settling import keep_all, settle, summed_length
from safeworking.rules.sharing import require_open
from safeworking.rules.state import Order, State, Train
from safeworking.rules.two_way_order import reaches, require_approachable
from safeworking.rules.whereabouts import locate
from safeworking.rules.yard import Stock, stray_vehicles, take_stock
from safeworking.territory.places import Place, same_place
from safeworking.territory.planning import offset_on
from safeworking.territory.track import together


def end(state: State, command: EndOrder) -> Ruling:
    order = find_order(state, command.id)
    yield require_step(order, command.trigger)
    train = state.trains[order.train]
    if (command.left is not None and not order.yard) or (command.length and not order.two_way):
        cause = f"That is not how a {order.use} ends."
        advice = f"Record vehicles with: divide {train.number}; or a new length with: amend {train.number}."
        raise Refused(refuse(order, Rule.APPLICABLE, cause, advice))
    recovered = [find_train(state, number) for number in dict.fromkeys(command.recovered)]
    found = locate(state, train, command.at) if command.at else None
    stock = take_stock(state, order, command) if order.status is Status.IN_FORCE else Stock()
    # Nobody can say that a train which has overrun is within its limits, so its order ends with no place.
    adrift = command.trigger == "cancel" and found is None and state.overran(train.number)
    if order.status is Status.IN_FORCE:
        yield from _require_evidence(state, order, train, command, recovered, adrift)
        yield from _require_accounted_for(order, train, command, recovered, stock)
    else:
        yield require_told(order, command.told)
    yield _require_no_next(state, order, train, command)

    if isinstance(found, Overran) or stock.stray:
        yield found if isinstance(found, Overran) else None
        yield from stray_vehicles(state, order, stock)
        return
    if order.status is Status.IN_FORCE and isinstance(found, Place):
        yield from _end_at(state, order, train, command, found, recovered, stock)
    else:
        yield from _give_up(state, order, train, frees=not (train.disabled or order.status is Status.IN_FORCE))
    yield Advanced(order.id, command.trigger)


def _end_at(
    state: State, order: Order, train: Train, command: EndOrder, place: Place, coupled: list[Train], stock: Stock
) -> Ruling:
    first = state.orders[order.after] if order.after else None
    if first and command.trigger == "cancel" and _is_within(state, first, place):
        yield TrainLocated(train.number, place, train.under)
        yield from _give_up(state, order, train, frees=not train.disabled)
        return
    yield _require_right_place(state, order, command, place)
    yield require_departure(state, order, command, place)
    # A train that has run on into its next order has finished with the first.
    ending = (order, first) if first else (order,)
    yield from settle(state, as_one(first, order) if first else order, ending, command, place, coupled, stock)
    if first:
        yield Advanced(first.id, "fulfil")


def _give_up(state: State, order: Order, train: Train, frees: bool) -> Ruling:
    """End an order without the train coming to rest under it."""
    if frees:
        yield ClaimEnded(order.id)
    elif order.after:
        track = together(state.track_of(order.after), state.track_of(order.id))
        yield ClaimPassed((order.after, order.id), evolve(state.ledger.claims[order.after], track=track))
    else:
        yield from keep_all(state, train, (order.id,))


def _is_within(state: State, first: Order, place: Place) -> bool:
    following = state.next_of(first.train)
    beyond = following is not None and offset_on(state.territory, following.limits.route, place) is not None
    return not beyond or offset_on(state.territory, first.limits.route, place) is not None


def _require_evidence(
    state: State, order: Order, train: Train, command: EndOrder, recovered: list[Train], adrift: bool
) -> Ruling:
    yield require_security_code(order, command.code)
    for other in recovered:
        yield None if other.number in order.assisting else require_approachable(state, order, other)
    for other in recovered:
        yield require_open(state, order.id, (), [other.number])
    if command.at is None and (recovered or not adrift):
        cause = f"The place of train {train.number} has not been given."
        raise Refused(refuse(order, Rule.ENDING_PLACE, cause, "Ask the crew where it is, and add: at PLACE."))
    yield require_stationary(train, command.stationary, command.at)
    if not (adrift or (train.disabled and command.trigger == "cancel")):
        yield require_complete(train, command.complete, command.at)
    yield require_told(order, command.told)
    yield None if adrift else _require_movement(order, command)
    if order.yard and command.left is None and not adrift:
        cause = f"The crew has not said what is left standing in {order.limits}."
        advice = "Ask where any vehicles are, whoever left them, and add: left none, or left PLACE for each."
        yield refuse(order, Rule.LEFT_STANDING, cause, advice)
    for other in recovered:
        if other.number not in order.assisting or not reaches(order, other) or command.movement is Movement.UNSTARTED:
            cause = f"Train {train.number} cannot have reached {other.called} under {order.id}."
            advice = f"Leave {other.number} out, and compile a Special Order to {other.place} that assists it."
            raise Refused(refuse(order, Rule.RECOVER_ASSISTED, cause, advice, other.number, place=other.place))


def _require_accounted_for(
    order: Order, train: Train, command: EndOrder, recovered: list[Train], stock: Stock
) -> Ruling:
    if stock.collected and command.movement is Movement.UNSTARTED:
        other = stock.collected[0]
        cause = f"Train {train.number} has not started, so it cannot have collected {other.called}."
        yield refuse(order, Rule.RECOVER_ASSISTED, cause, f"Say where they are: left {other.place}.", other.number)
    if unmeasured := [other for other in recovered if not other.length and not command.length]:
        cause = f"The length of {unmeasured[0].called} is not known."
        advice = "Ask for the length of the whole train now, and add: length METRES."
        yield refuse(order, Rule.COLLECTED_LENGTH, cause, advice, unmeasured[0].number)
    whole = summed_length(train, recovered, stock)
    if command.length and command.length < whole and not (stock.new or stock.remaining or stock.stray or stock.beside):
        cause = f"The desk makes train {train.number} at least {whole} m, and nothing is said to be left standing."
        advice = f"Leave out the length. If it really is shorter, afterwards enter: amend {train.number} length METRES."
        yield refuse(order, Rule.LENGTHS_ADD_UP, cause, advice)


def _require_no_next(state: State, order: Order, train: Train, command: EndOrder) -> Refusal | None:
    following = state.next_of(train.number)
    if following is None or following is order or (command.trigger == "fulfil" and not train.disabled):
        return None
    cause = f"{following.id} starts where {order.id} ends, and is still live."
    return refuse(order, Rule.NEXT_ORDER_FIRST, cause, f"Cancel {following.id} first.", following.id)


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
    at_limit = route.offset(place.span, head) == route.length or same_place(state.territory, place, limit)
    if command.trigger == "fulfil" and not at_limit:
        cause = f"Train {order.train} is at {place}, and {order.id} runs to {limit}."
        return refuse(order, Rule.AT_LIMIT, cause, "Let it run on, or cancel the order there.", place=place)
    if command.trigger == "cancel" and at_limit:
        cause = f"Train {order.train} has reached {limit}, the limit of {order.id}."
        return refuse(order, Rule.SHORT_OF_LIMIT, cause, "Fulfil the order instead.", place=place)
    return None
