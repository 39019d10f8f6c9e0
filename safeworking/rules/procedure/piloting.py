"""A joined order's pilot, its departure, and passing beyond the worksites for good (CNWT 304, CNWT 314)."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Depart, EndOrder, Movement, ReleasePilot
from safeworking.rules.events import DepartureAuthorised, Overran, PilotReleased, Ruling
from safeworking.rules.procedure.declarations import require_complete, require_lead_loco
from safeworking.rules.procedure.handover import require_no_relief
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_order, refuse, require_status
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import Cause, Closure, Order, Rear, State, Train
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.behind_a_train import has_passed
from safeworking.rules.track.ledger import Use
from safeworking.rules.whereabouts import evidence, rears
from safeworking.rules.whereabouts.extent import could_be_on
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.places import Place, candidates, same_place, twins
from safeworking.territory.planning import goes_round_either_way, is_passed_twice, offset_on
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Span, Track, across_all_roads, common, meets, together
from safeworking.territory.walks import lies_ahead
from safeworking.text import listed


def depart(state: State, command: Depart) -> Ruling:
    order = find_order(state, command.id)
    yield require_status(order, "depart", Status.IN_FORCE)
    _require_piloted(order)
    yield require_no_relief(order)
    yield DepartureAuthorised(order.id)


def release(state: State, command: ReleasePilot) -> Ruling:
    order = find_order(state, command.id)
    yield require_status(order, "release", Status.IN_FORCE)
    _require_piloted(order)
    if order.unpiloted or order.yard:
        cause = f"{order.id} has no pilot to release." if order.unpiloted else f"{order.id} is a Shunt Order."
        raise Refused(refuse(order, Rule.APPLICABLE, cause, "Fulfil it when its movement is finished."))
    train, toward = state.trains[order.train], candidates(state.territory, command.toward)
    rear = _rear_heading(state, order, command, {at for place in toward for at in _goals(state, order, place)})
    outward = rear or _rear_heading(state, order, command, {at for p in toward for at in _ways_out(state, order, p)})
    yield require_lead_loco(order, train, command.loco, command.rear)
    if outward and (overran := rears.head_beyond_limit(state, order, train, outward)):
        yield from overran.events
        return
    if others := [id for id in order.joined if state.occupancies[id].use is not Use.TOA]:
        cause = f"Train {train.number} is piloted throughout {listed(others)}. Only within a TOA may it go on alone."
        yield refuse(order, Rule.PILOT_STAYS, cause, "Keep the pilot until the order ends.", *others)
    if not command.not_returning:
        cause = f"The crew of train {train.number} has not said that it will not return."
        yield refuse(order, Rule.NOT_RETURNING, cause, "If it will not, add: not-returning. Otherwise keep the pilot.")
    if not (rear and _is_past_the_worksites(state, order, train, rear)):
        cause = f"Train {train.number} is not past every worksite, and heading away within its limits."
        yield refuse(
            order, Rule.PAST_WORKSITES, cause, "Keep the pilot until it is.", *order.joined, place=command.rear
        )
    yield require_complete(train, command.complete, command.rear)
    yield from evidence.rear_past(state, train, rear) if rear else ()
    yield PilotReleased(order.id)


def require_pilot(order: Order) -> Refusal | None:
    if order.pilot or not order.joined:
        return None
    cause = f"Train {order.train} must be piloted into and within {listed(order.joined)}."
    return refuse(order, Rule.PILOT, cause, "Ask who will pilot it, and add: pilot NAME.", *order.joined)


def require_no_return(state: State, order: Order) -> Refusal | None:
    for toa in filter(None, map(state.occupancies.get, order.joined)):
        if order.train in toa.passed and meets(order.yard or order.limits.route.pieces, toa.ground):
            cause = f"Train {order.train} passed the worksite of {toa.id} on the word that it would not return."
            advice = f"Keep its limits clear of the worksite, or wait until {toa.id} is fulfilled."
            return refuse(order, Rule.NO_RETURN, cause, advice, toa.id, toa.holder, place=toa.limits)
    return None


def require_departure(state: State, order: Order, command: EndOrder, place: Place) -> Refusal | None:
    unstarted = command.movement is Movement.UNSTARTED and same_place(state.territory, place, order.stood)
    if not (order.joined and order.two_way) or order.may_depart or unstarted:
        return None
    toas = together(*map(state.track_of, order.joined))
    for twin in twins(state.territory, place):
        at = twin.metre
        if meets([twin.span if at is None else Span(twin.span.line, at - 1, at + 1)], toas):
            return None
    cause = f"Train {order.train} is at {place}, outside {listed(order.joined)}, and was not authorised to depart."
    advice = f"If it may leave, enter: depart {order.id}."
    return refuse(order, Rule.DEPARTURE, cause, advice, *order.joined, place=place)


def departure_unauthorised(state: State, train: Train, found: Found) -> Overran | None:
    """It was within the work that it is joined to, or on the other side of it, and is now clear of it (CNWT 304)."""
    order = running(state, train.number)
    if not (order and order.joined and order.two_way) or order.may_depart:
        return None
    route, was = order.limits.route, train.place
    work = _offsets(route, together(*map(state.track_of, order.joined)))
    before = _offsets(route, (was.span,)) if was.metre is None else [route.offset(was.span, was.metre)]
    before = [*before, *(() if train.doubt is None else _offsets(route, train.under))]
    now, earlier = _offsets(route, found.under), [each for each in before if each is not None]
    if not (work and now and earlier):
        return None
    went_on = min(now) >= max(work) and max(earlier) <= max(work) and min(earlier) < max(work)
    went_back = max(now) <= min(work) and min(earlier) >= min(work) and max(earlier) > min(work)
    if not (went_on or went_back):
        return None
    return Overran(Closure(train.number, str(found.place), elements_of(state.territory, found.under), Cause.DEPARTED))


def _offsets(route: Route, track: Track) -> list[int]:
    """Where some track starts and stops along a route, whichever road it is on."""
    parts = (
        (leg.span, each)
        for leg, piece in zip(route.legs, route.pieces, strict=True)
        for each in common([piece], across_all_roads(track))
    )
    return [route.offset(span, metre) or 0 for span, part in parts for metre in (part.start, part.end)]


def _is_past_the_worksites(state: State, order: Order, train: Train, rear: Rear) -> bool:
    ahead = could_be_on(state, evolve(train, rear=rear))
    work = [state.occupancies[id] for id in order.joined]
    return all(has_passed(state.territory, rear, each.site) and not meets(ahead, each.ground) for each in work)


def _require_piloted(order: Order) -> None:
    if not (order.joined and order.two_way):
        cause = f"{order.id} is not piloted within a TOA."
        raise Refused(refuse(order, Rule.APPLICABLE, cause, "It can be fulfilled or cancelled without this step."))


def _goals(state: State, order: Order, place: Place) -> list[int]:
    """A road that is a limit is headed for as far as that limit. Of any other, either end could be meant."""
    limits, route = order.limits, order.limits.route
    if (offset := offset_on(state.territory, route, place)) is None:
        return []
    if place.metre is not None:
        return [offset]
    ends = [at for limit, at in ((limits.start, 0), (limits.end, route.length)) if limit.span == place.span]
    return ends or [offset - place.span.length, offset]


def _ways_out(state: State, order: Order, place: Place) -> list[int]:
    """Just past each limit that a train passes if it goes on toward that place, which may be the limit itself."""
    route, goals = order.limits.route, _goals(state, order, place)
    ends = ((0, -1, route.legs[0].reverse(), route.start), (route.length, 1, route.legs[-1], route.end))
    return [
        at + step
        for at, step, leg, metre in ends
        if goals == [at] or (not goals and lies_ahead(state.territory, leg, metre, place.span, place.metre))
    ]


def _rear_heading(state: State, order: Order, command: ReleasePilot, goals: set[int]) -> Rear | None:
    """A km alone would not do: a train with its rear there could be heading for the workers."""
    territory, route = state.territory, order.limits.route
    point = rears.where_released(state, order, state.trains[order.train], command.rear)
    if goes_round_either_way(territory, order.limits):
        return None
    for place in point if point and not is_passed_twice(route, point) else ():
        offset = route.offset(place.span, place.metre)
        if offset is None or offset in goals or len({goal > offset for goal in goals}) != 1:
            continue
        leg, onward = route.leg(place.span), max(goals) > offset
        return Rear(leg if onward else leg.reverse(), place.metre or 0)
    return None
