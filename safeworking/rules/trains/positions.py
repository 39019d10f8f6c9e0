"""What a crew reports along the way: its position, a failure, or its rear."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import ReportClear, ReportPosition
from safeworking.rules.events import (
    Advanced,
    ClaimEnded,
    ClaimNarrowed,
    ClaimPassed,
    Ruling,
    TrainChanged,
)
from safeworking.rules.procedure.declarations import require_lead_loco
from safeworking.rules.procedure.piloting import departure_unauthorised
from safeworking.rules.records.codes import quoted
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_order, find_train, refuse, require_status
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import Order, Rear, State, Train
from safeworking.rules.refusal import Refusal, Refused, counted
from safeworking.rules.track.ledger import Claim, Use
from safeworking.rules.whereabouts import evidence, rears
from safeworking.rules.whereabouts.extent import elements_open_to
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate
from safeworking.territory.places import Km, find_location, km_of
from safeworking.territory.routes import clearances
from safeworking.territory.track import together
from safeworking.text import listed


def position(state: State, command: ReportPosition) -> Ruling:
    train = find_train(state, command.train)
    found = locate(state, train, command.at)
    if isinstance(found, Overrun):
        yield from found.events
    else:
        yield from evidence.sighted(state, train, found)
        yield departure_unauthorised(state, train, found)
    if command.disabled and not train.disabled:
        yield TrainChanged(train.number, "fail")
        if state.order_of(train.number) is None:
            reservation = Claim(train.number, Use.RESERVATION, state.track_of(train.number), train.number)
            yield ClaimPassed((train.number,), reservation)
            yield TrainChanged(train.number, "reserve")


def clear(state: State, command: ReportClear) -> Ruling:
    order = find_order(state, command.id)
    yield require_status(order, "report", Status.IN_FORCE)
    train = state.trains[order.train]
    if order.two_way:
        cause = f"{order.id} is two-way, so its train may come back over any of its track."
        raise Refused(refuse(order, Rule.APPLICABLE, cause, f"Use: position {order.train} at PLACE."))
    if isinstance(command.of, Km):
        yield from _clear_of_km(state, running(state, train.number) or order, train, command.of, command.loco)
    else:
        yield from _clear_of_location(state, order, train, command.of, command.code)


def _clear_of_location(state: State, order: Order, train: Train, typed: str, code: str | None) -> Ruling:
    location = find_location(state.territory, typed)
    name, route = location.name, order.limits.route
    coded = clearances(state.territory, route)
    if name not in coded:
        cause = f"{order.id} does not run clear of {name}" + (f", only of {listed(coded)}." if coded else ".")
        advice = f"Ask where the train is, and enter: position {train.number} at PLACE."
        raise Refused(refuse(order, Rule.CODED_LOCATION, cause, advice, place=name))
    if not quoted(order.seals, name, code):
        cause = f"{'That is not' if code else 'This needs'} the code of {order.id} for {name}."
        advice = "Ask the crew which location the train has cleared, and for the code beside it."
        yield counted(refuse(order, Rule.LOCATION_CODE, cause, advice, place=name), order.id, code)
    ahead = route.legs[coded[name] + 1 :]
    rear, whole = Rear(ahead[0], ahead[0].entry), running(state, train.number) or order
    if rears.may_be_leaving(state, whole, train, location, rear):
        yield evidence.unmoved(train)
        return
    if overran := rears.head_beyond_limit(state, whole, train, rear):
        yield from overran.events
        return
    yield _require_forward(state, whole, train, rear)
    yield _require_unmoved(whole, train, rear)
    yield from evidence.rear_past(state, train, rear)
    needed = {*(leg.span for leg in ahead), *elements_open_to(state, evolve(train, rear=rear))}
    donors = (order.id, order.after) if order.after else (order.id,)
    track = together(needed.intersection(together(*map(state.track_of, donors))))
    if order.after:
        yield Advanced(order.after, "fulfil")
        yield ClaimPassed(donors, evolve(state.ledger.claims[order.id], track=track))
    yield ClaimNarrowed(order.id, track)
    if train.number in state.ledger.claims:
        # Its last order may have left it track that this one does not hold.
        own = together(needed.intersection(state.track_of(train.number)).difference(track))
        yield ClaimNarrowed(train.number, own) if own else ClaimEnded(train.number)


def _clear_of_km(state: State, order: Order, train: Train, said: Km, loco: str | None) -> Ruling:
    passes = rears.on_the_route(state, order, said)
    yield require_lead_loco(order, train, loco, said)
    if rears.says_nothing_new(state, order, train, said, passes):
        yield evidence.unmoved(train)
    elif passes:
        [place] = passes.values()
        rear = Rear(order.limits.route.leg(place.span), place.metre or 0)
        if overran := rears.head_beyond_limit(state, order, train, rear):
            yield from overran.events
            return
        yield _require_forward(state, order, train, rear)
        yield _require_unmoved(order, train, rear)
        yield from evidence.rear_past(state, train, rear)
    elif overran := rears.off_the_route(state, order, train, said):
        yield from overran.events
    else:
        cause = f"{said} is behind {order.limits.start}, where {order.id} starts."
        yield refuse(order, Rule.REAR_FORWARD, cause, "Check the km with the crew.", place=said)


def _require_forward(state: State, order: Order, train: Train, rear: Rear) -> Refusal | None:
    route, last = order.limits.route, train.rear
    if last is None:
        return None
    reached, offset = route.offset(last.leg.span, last.metre), route.offset(rear.leg.span, rear.metre) or 0
    if reached is None or offset >= reached:
        return None
    place = km_of(state.territory, last.leg.span, last.metre)
    cause = f"The rear of train {train.number} has already been reported further on, at {place}."
    advice = f"Check with the crew. If it has set back, enter: position {train.number} at PLACE."
    return refuse(order, Rule.REAR_FORWARD, cause, advice, place=place)


def _require_unmoved(order: Order, train: Train, rear: Rear) -> Refusal | None:
    """One code must not free the place where the desk has a failed train."""
    route = order.limits.route
    head = route.offset(train.place.span, train.place.metre) or 0
    if not train.disabled or (route.offset(rear.leg.span, rear.metre) or 0) <= head:
        return None
    cause = f"Train {train.number} is recorded as disabled at {train.place}, short of there."
    advice = f"If it has moved, first enter: position {train.number} at PLACE."
    return refuse(order, Rule.DISABLED_STAYS, cause, advice, place=train.place)
