"""Fulfilling and cancelling an order: the evidence, and which orders end."""

from attrs import evolve

from safeworking.rules.apply import apply_all
from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EndOrder, Movement
from safeworking.rules.events import Advanced, ClaimEnded, ClaimPassed, Ruling
from safeworking.rules.procedure.compiling_two_way import reaches, require_approachable
from safeworking.rules.procedure.declarations import (
    require_complete,
    require_security_code,
    require_stationary,
    require_told,
)
from safeworking.rules.procedure.piloting import require_departure
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_order, find_train, refuse, require_step
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import Order, State, Train
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.clashes import require_open
from safeworking.rules.trains.after_a_shunt import stray_vehicles
from safeworking.rules.trains.after_an_order import Account, abandon, account_for, keep_all, settle
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import conclude, locate, meanings
from safeworking.rules.whereabouts.strays import left_reaching_out, rolled_unaided
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.places import Mention, Place, same_place
from safeworking.territory.track import meets, together, within


def end(state: State, command: EndOrder) -> Ruling:
    order = find_order(state, command.id)
    yield require_step(order, command.trigger)
    train = state.trains[order.train]
    if (command.left is not None and not order.yard) or (command.length and not order.two_way):
        cause = f"That is not how a {order.use} ends."
        advice = f"Record vehicles with: divide {train.number}; or a new length with: amend {train.number}."
        raise Refused(refuse(order, Rule.APPLICABLE, cause, advice))
    yield from (_end_in_force if order.status is Status.IN_FORCE else _withdraw)(state, order, train, command)


def _withdraw(state: State, order: Order, train: Train, command: EndOrder) -> Ruling:
    """An order that was never in force has moved nothing."""
    for number in (*command.recovered, *command.unmoved, *dict(command.leaving)):
        find_train(state, number)
    reports = [(train, command.at)] if command.at else []
    reports += [(state.trains[number], said) for number, said in command.leaving]
    rakes = [state.trains[number] for number in order.assisting if not state.trains[number].loco]
    # Where no rake is on record, any of them may have rolled there.
    unexplained = [said for said in command.left or () if not any(meanings(state, each, said) for each in rakes)]
    reports += [(each, said) for said in unexplained for each in rakes]
    places = [(body, locate(state, body, said)) for body, said in reports]
    if overruns := [found for _, found in places if isinstance(found, Overrun)]:
        yield from (event for each in overruns for event in each.events)
        return
    yield require_told(order, command.told)
    yield _require_nothing_new(order, train, command)
    for said in unexplained:
        cause = f"{order.id} was never in force, and the desk knows of no vehicles at {said}."
        yield refuse(
            order,
            Rule.APPLICABLE,
            cause,
            f"Leave that out. Afterwards enter: divide {train.number}, or block the line.",
        )
    yield _require_no_next(state, order, train, command)
    for body, found in places:
        if isinstance(found, Found) and not (running(state, body.number) or within(found.under, body.under)):
            yield from evidence.sighted(state, body, found)
    yield Advanced(order.id, command.trigger)
    yield from _give_up(state, order, train, frees=not train.disabled)


def _require_nothing_new(order: Order, train: Train, command: EndOrder) -> Refusal | None:
    """Nothing would record the vehicles that a shorter train has shed, or hold the track under a longer one."""
    if not command.length or train.measure.least <= command.length <= train.measure.most:
        return None
    cause = f"{order.id} was never in force, so train {train.number} cannot have changed its length under it."
    advice = f"Leave out the length. Afterwards enter: divide {train.number}, or amend {train.number}."
    return refuse(order, Rule.APPLICABLE, cause, advice)


def _end_in_force(state: State, order: Order, train: Train, command: EndOrder) -> Ruling:
    account = account_for(state, order, command)
    found = _place_given(state, order, train, command, command.at, account) if command.at else None
    # Nobody can say that a train which has overrun is within its limits, so its order ends with no place.
    adrift = command.trigger == "cancel" and found is None and state.overran(train.number)
    overruns = [each for each in (found, *account.set_down.values()) if isinstance(each, Overrun)]
    yield from _require_evidence(state, order, train, command, account, adrift)
    # A crew that has overrun may not yet be able to declare anything, and its place must not be lost for that.
    yield from () if overruns or account.stock.stray else _require_declarations(order, train, command, adrift)
    yield _require_left(order, command, adrift)
    yield from _require_accounted_for(state, order, train, command, account)

    if overruns or account.stock.stray:
        yield from stray_vehicles(state, order, command)
        yield from (event for each in overruns for event in each.events)
        state = apply_all(state, [event for each in overruns for event in each.lengths])
        yield evidence.longer_than_thought(state, state.trains[train.number], command.length)
        return
    yield _require_no_next(state, order, train, command)
    if isinstance(found, Found):
        yield from _end_at(state, order, train, command, found, account)
    else:
        yield Advanced(order.id, command.trigger)
        yield from evidence.beyond_its_order(state, train, order) if order.after else ()
        if order.after:
            yield from _give_up(state, order, train, frees=False)
        else:
            yield from _with_what_reaches_out(state, order, command, account, abandon(state, order, command, account))


def _place_given(
    state: State, order: Order, train: Train, command: EndOrder, said: Mention, account: Account
) -> Found | Overrun:
    """Of several places that the words fit, the one recorded is any at which the order may end this way."""
    length = account.consist if command.complete else account.consist.or_less(1)
    found = meanings(state, train, said, length, account.coupled)
    found.sort(key=lambda each: _require_right_place(state, order, command, each.place) is not None)
    return conclude(state, train, said, found, length)


def _end_at(state: State, order: Order, train: Train, command: EndOrder, found: Found, account: Account) -> Ruling:
    first = state.orders[order.after] if order.after else None
    if first and command.trigger == "cancel" and _is_within(first, order, found):
        yield Advanced(order.id, command.trigger)
        yield from evidence.sighted(state, train, found)
        yield from _give_up(state, order, train, frees=not train.disabled)
        return
    yield _require_right_place(state, order, command, found.place)
    yield require_departure(state, order, command, found.place)
    # A train that has run on into its next order has finished with the first.
    yield Advanced(first.id, "fulfil") if first else None
    yield Advanced(order.id, command.trigger)
    settled = settle(state, (order, first) if first else (order,), command, found, account)
    yield from _with_what_reaches_out(state, order, command, account, settled)


def _with_what_reaches_out(state: State, order: Order, command: EndOrder, account: Account, ending: Ruling) -> Ruling:
    settled = list(ending)
    yield from settled
    if order.assisting or order.yard:
        events = [each for each in settled if not (each is None or isinstance(each, Refusal))]
        after = apply_all(state, [Advanced(order.id, command.trigger), *events])
        yield from left_reaching_out(state, after, order)
        not_moved = [*(each.number for each in account.unmoved), *(account.set_down if account.is_unstarted else ())]
        yield from rolled_unaided(state, after, order, not_moved)


def _give_up(state: State, order: Order, train: Train, frees: bool) -> Ruling:
    """End an order without the train coming to rest under it."""
    if frees:
        yield ClaimEnded(order.id)
    elif order.after:
        track = together(state.track_of(order.after), state.track_of(order.id))
        yield ClaimPassed((order.after, order.id), evolve(state.ledger.claims[order.after], track=track))
    else:
        yield from keep_all(state, train, (order.id,))


def _is_within(first: Order, following: Order, found: Found) -> bool:
    """Whether none of the train could be beyond the limit of the first order."""
    route, limit = following.limits.route, first.limits.end
    return not meets(found.under, route.between(route.offset(limit.span, limit.metre) or 0, route.length).pieces)


def _require_evidence(
    state: State, order: Order, train: Train, command: EndOrder, account: Account, adrift: bool
) -> Ruling:
    yield require_security_code(order, command.code)
    for other in account.coupled:
        yield None if other.number in order.assisting else require_approachable(state, order, other)
    for other in account.coupled:
        yield require_open(state, order.id, (), [other.number]) if state.is_astray(other.number) else None
    if command.at is None and (account.coupled or not adrift):
        cause = f"The place of train {train.number} has not been given."
        raise Refused(refuse(order, Rule.ENDING_PLACE, cause, "Ask the crew where it is, and add: at PLACE."))


def _require_declarations(order: Order, train: Train, command: EndOrder, adrift: bool) -> Ruling:
    yield require_stationary(train, command.stationary, command.at)
    if not (adrift or (train.disabled and command.trigger == "cancel")):
        yield require_complete(train, command.complete, command.at)
    yield require_told(order, command.told)
    yield None if adrift else _require_movement(order, command)


def _require_left(order: Order, command: EndOrder, adrift: bool) -> Refusal | None:
    if not order.yard or command.left is not None or adrift:
        return None
    cause = f"The crew has not said what is left standing in {order.limits}."
    advice = (
        "Ask where any are, whoever left them, and if it has left any outside. Add: left none, or left PLACE for each."
    )
    return refuse(order, Rule.LEFT_STANDING, cause, advice)


def _require_accounted_for(state: State, order: Order, train: Train, command: EndOrder, account: Account) -> Ruling:
    is_unstarted, stock = command.movement is Movement.UNSTARTED, account.stock
    for other in account.coupled:
        if other.number not in order.assisting or not reaches(state, order, other) or is_unstarted:
            cause = f"Train {train.number} cannot have reached {other.called} under {order.id}."
            advice = f"Leave {other.number} out, and compile a Special Order to {other.place} that assists it."
            raise Refused(refuse(order, Rule.RECOVER_ASSISTED, cause, advice, other.number, place=other.place))
    for number in (each for each in (*command.unmoved, *account.set_down) if each not in order.assisting):
        cause = f"{order.id} does not name {number}, so its crew cannot answer for it."
        advice = f"Leave {number} out. To record where it is, enter: position {number} at PLACE."
        raise Refused(refuse(order, Rule.RECOVER_ASSISTED, cause, advice, number, place=state.trains[number].place))
    for number in (each for each, said in command.leaving if said != dict(command.leaving)[each]):
        cause = f"{number} is said to be at two places, and one number cannot stand for both."
        advice = (
            "Give each other portion with: left PLACE."
            if order.yard
            else f"First enter: parted {train.number} at PLACE."
        )
        raise Refused(refuse(order, Rule.RECOVER_ASSISTED, cause, advice, number))
    for other in (each for each in stock.collected if is_unstarted and each.measure.least):
        cause = f"Train {train.number} has not started, so it cannot have collected {other.called}."
        yield refuse(order, Rule.RECOVER_ASSISTED, cause, f"Say where they are: left {other.place}.", other.number)
    if unmeasured := [other for other in account.coupled if not other.length and not command.length]:
        cause = f"The length of {unmeasured[0].called} is not known."
        advice = "Ask for the length of the whole train now, and add: length METRES."
        yield refuse(order, Rule.COLLECTED_LENGTH, cause, advice, unmeasured[0].number)
    least = account.whole.least
    if command.length and command.length < least and not (stock.takes_wagons or (order.yard and command.left is None)):
        cause = f"The desk makes train {train.number} at least {least} m, and nothing is said to be left standing."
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
