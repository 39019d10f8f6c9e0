"""What a crew reports along the way: its position, a failure, or its rear."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.codes import quoted
from safeworking.rules.commands import ReportClear, ReportPosition
from safeworking.rules.ending import require_lead_loco
from safeworking.rules.events import (
    Advanced,
    ClaimEnded,
    ClaimNarrowed,
    ClaimPassed,
    Ruling,
    TrainChanged,
)
from safeworking.rules.journey import running
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.lookup import find_order, find_train, refuse, require_status
from safeworking.rules.piloting import departure_unauthorised
from safeworking.rules.refusal import Refusal, Refused, counted
from safeworking.rules.state import Order, Rear, State, Train
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.extent import comes_back, elements_open_to
from safeworking.rules.whereabouts.reading import Overrun, is_on, locate, overrun, points_meant
from safeworking.territory.places import Km, Place, ambiguous, candidates, find_location, is_level_with, km_of, twins
from safeworking.territory.routes import clearances
from safeworking.territory.stretches import elements_of, run
from safeworking.territory.track import together, within
from safeworking.territory.walks import lies_ahead
from safeworking.text import listed


def position(state: State, command: ReportPosition) -> Ruling:
    train = find_train(state, command.train)
    found = locate(state, train, command.at)
    if isinstance(found, Overrun):
        yield from found.events
    else:
        yield evidence.sighted(state, train, found)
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
        yield from overran.events
        return
    yield from evidence.rear_past(state, train, rear)
    needed = {*(leg.span for leg in ahead), *elements_open_to(state, evolve(train, rear=rear))}
    donors = (order.id, order.after) if order.after else (order.id,)
    track = together(needed.intersection(together(*map(state.track_of, donors))))
    if order.after:
        yield Advanced(order.after, "fulfil")
        yield ClaimPassed(donors, evolve(state.ledger.claims[order.id], track=track))
    yield ClaimNarrowed(order.id, track)
    if train.number in state.ledger.claims:
        yield ClaimEnded(train.number)


def _clear_of_km(state: State, order: Order, train: Train, said: Km, loco: str | None) -> Ruling:
    territory, route = state.territory, order.limits.route
    meant = candidates(territory, said)
    points = (twin for place in meant for twin in twins(territory, place))
    on_route = {at: p for p in points if (at := route.offset(p.span, p.metre)) is not None}
    # A rear that is short of the start is as true as one on the route.
    elsewhere = [p for p in meant if not any(is_level_with(territory, p, each) for each in on_route.values())]
    passed = [p for p in elsewhere if _is_behind(state, order, p)]
    is_passed_twice = len(on_route) > 1 and len(points_meant(territory, said)) == 1
    if (len(on_route) > 1 and not is_passed_twice) or (on_route and passed):
        raise ambiguous(territory, said, (*on_route.values(), *passed))
    yield require_lead_loco(order, train, loco, said)
    if is_passed_twice or _is_where_it_stood(state, order, train, meant, next(iter(on_route), None)):
        yield evidence.unmoved(train)
        return
    if not on_route:
        yield from _off_route(state, order, train, said, meant)
        return
    [place] = on_route.values()
    rear = Rear(route.leg(place.span), place.metre or 0)
    yield _require_forward(state, order, train, rear)
    yield _require_unmoved(order, train, rear)
    overran = _head_beyond_limit(state, order, train, rear)
    yield from overran.events if overran else evidence.rear_past(state, train, rear)


def _is_where_it_stood(state: State, order: Order, train: Train, meant: tuple[Place, ...], offset: int | None) -> bool:
    """Short of its order's start, which frees nothing. On a ring, the route may come back there later."""
    if not any(is_on(twin, train.under) for place in meant for twin in twins(state.territory, place)):
        return False
    route = order.limits.route
    return offset is None or (comes_back(state, order) and not within(route.between(0, offset).pieces, train.under))


def _off_route(state: State, order: Order, train: Train, said: Km, places: tuple[Place, ...]) -> Ruling:
    territory, route = state.territory, order.limits.route

    def is_only_behind(place: Place) -> bool:
        is_beyond = lies_ahead(territory, route.legs[-1], route.end, place.span, place.metre)
        return _is_behind(state, order, place) and not is_beyond

    if not all(map(is_only_behind, places)):
        yield from overrun(state, train, f"{said}, by its rear", places, train.measure.most).events
        return
    cause = f"{said} is behind {order.limits.start}, where {order.id} starts."
    yield refuse(order, Rule.REAR_FORWARD, cause, "Check the km with the crew.", place=said)


def _is_behind(state: State, order: Order, place: Place) -> bool:
    route = order.limits.route
    return lies_ahead(state.territory, route.legs[0].reverse(), route.start, place.span, place.metre)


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


def _head_beyond_limit(state: State, order: Order, train: Train, rear: Rear) -> Overrun | None:
    """With its rear there, a train this long cannot be within its limit."""
    route, length = order.limits.route, train.measure
    room = route.length - (route.offset(rear.leg.span, rear.metre) or 0)
    if length.least <= room:
        return None
    beyond = run(state.territory, route.legs[-1], route.end, length.most - room).track
    closed = (route.elements[-1], *elements_of(state.territory, beyond))
    return overrun(state, train, f"{length.least - room} m beyond {order.limits.end}", (), length.most, closed)
