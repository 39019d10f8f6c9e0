"""What a crew reports along the way: its position, a failure, or its rear."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.codes import quoted
from safeworking.rules.commands import ReportClear, ReportPosition
from safeworking.rules.cover import either_side
from safeworking.rules.ending import require_lead_loco
from safeworking.rules.events import (
    Advanced,
    ClaimEnded,
    ClaimNarrowed,
    ClaimPassed,
    Overran,
    RearRecorded,
    Ruling,
    TrainChanged,
    TrainLocated,
)
from safeworking.rules.journey import own_track, running
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.lookup import find_order, find_train, refuse, require_status
from safeworking.rules.refusal import Refusal, Refused, counted
from safeworking.rules.state import Order, Rear, State, Train
from safeworking.rules.whereabouts import locate, nearest, overrun
from safeworking.territory.places import Km, Place, ambiguous, candidates, find_location, km_of, twins
from safeworking.territory.routes import clearances
from safeworking.territory.track import together
from safeworking.territory.walks import lies_ahead, reach
from safeworking.text import listed


def position(state: State, command: ReportPosition) -> Ruling:
    train = find_train(state, command.train)
    found = locate(state, train, command.at)
    yield found if isinstance(found, Overran) else _located(state, train, found)
    if command.disabled and not train.disabled:
        yield TrainChanged(train.number, "fail")
        if state.order_of(train.number) is None:
            reservation = Claim(train.number, Use.RESERVATION, state.track_of(train.number), train.number)
            yield ClaimPassed((train.number,), reservation)
            yield TrainChanged(train.number, "reserve")


def _located(state: State, train: Train, place: Place) -> TrainLocated:
    order = state.order_of(train.number)
    under, down = train.under, train.down if place.span == train.place.span else None
    if order is None and place != train.place:
        under = together(under, either_side(state.territory, place, train.length, own_track(state, train.number)))
    return TrainLocated(train.number, place, under, down)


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
    name, route = find_location(state.territory, typed).name, order.limits.route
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
    yield _require_forward(state, whole, train, rear)
    yield _require_unmoved(whole, train, rear)
    if overran := _head_beyond_limit(state, whole, train, rear):
        yield overran
        return
    yield RearRecorded(train.number, rear)
    # The intersection matters only in a simulation that lets the rear move back.
    held = state.track_of(order.id)
    yield ClaimNarrowed(order.id, together(leg.span for leg in ahead if leg.span in held))
    if train.number in state.ledger.claims:
        yield ClaimEnded(train.number)
    if order.after:
        yield ClaimEnded(order.after)
        yield Advanced(order.after, "fulfil")


def _clear_of_km(state: State, order: Order, train: Train, said: Km, loco: str | None) -> Ruling:
    territory, route = state.territory, order.limits.route
    meant = candidates(territory, said)
    points = (twin for place in meant for twin in twins(territory, place))
    on_route = {at: p for p in points if (at := route.offset(p.span, p.metre)) is not None}
    if len(on_route) > 1:
        raise ambiguous(territory, said, tuple(on_route.values()))
    yield require_lead_loco(order, train, loco, said)
    if not on_route:
        yield _off_route(state, order, train, said, nearest(state, own_track(state, train.number), meant))
        return
    [place] = on_route.values()
    rear = Rear(route.leg(place.span), place.metre or 0)
    yield _require_forward(state, order, train, rear)
    yield _require_unmoved(order, train, rear)
    yield _head_beyond_limit(state, order, train, rear) or RearRecorded(train.number, rear)


def _off_route(state: State, order: Order, train: Train, said: Km, places: list[Place]) -> Refusal | Overran:
    territory, route = state.territory, order.limits.route
    for place in places:
        behind = lies_ahead(territory, route.legs[0].reverse(), route.start, place.span, place.metre)
        if not behind or lies_ahead(territory, route.legs[-1], route.end, place.span, place.metre):
            body = (span for each in places for span in either_side(territory, each, train.length, None))
            unheld = set(body) - set(own_track(state, train.number))
            return overrun(state, train, f"{said}, by its rear", places, unheld)
    cause = f"{said} is behind {order.limits.start}, where {order.id} starts."
    return refuse(order, Rule.REAR_FORWARD, cause, "Check the km with the crew.", place=said)


def _require_forward(state: State, order: Order, train: Train, rear: Rear) -> Refusal | None:
    route, last = order.limits.route, train.rear
    if last is None:
        return None
    reached, offset = route.offset(last.leg.span, last.metre), route.offset(rear.leg.span, rear.metre) or 0
    # A rear reported on a next order that has since been cancelled is beyond this route altogether.
    beyond = reached is None and last.leg.span in state.track_of(order.id) and last.leg.span not in train.under
    if not beyond and (reached is None or offset >= reached):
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


def _head_beyond_limit(state: State, order: Order, train: Train, rear: Rear) -> Overran | None:
    """With its rear there, a train this long cannot be within its limit."""
    route = order.limits.route
    excess = (route.offset(rear.leg.span, rear.metre) or 0) + train.length - route.length
    if excess <= 0:
        return None
    reached = reach(state.territory, route.legs[-1], route.end, excess)
    return overrun(state, train, f"{excess} m beyond {order.limits.end}", (), reached)
