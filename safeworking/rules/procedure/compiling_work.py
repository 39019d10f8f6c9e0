"""Work on track: the Track Occupancy Authority (CNWT 304), and its relations the LPA and the TWA."""

from datetime import UTC, datetime, time, timedelta
from itertools import combinations
from zoneinfo import ZoneInfo

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileOccupancy, EndOccupancy, Tick
from safeworking.rules.events import (
    Advanced,
    ClaimAdmitted,
    ClaimEnded,
    FellOverdue,
    OccupancyCompiled,
    Ruling,
)
from safeworking.rules.procedure.declarations import require_security_code, require_told
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import (
    find_block,
    find_occupancy,
    find_train,
    refuse,
    require_recorded,
    require_step,
)
from safeworking.rules.records.next_order import as_one
from safeworking.rules.records.state import PREFIXES, Behind, Occupancy, Order, Rear, State, Train
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.behind_a_train import behind_the_rear, is_behind, leads_away
from safeworking.rules.track.clashes import require_exclusive, require_joins, require_open
from safeworking.rules.track.ledger import Basis, Claim, Use
from safeworking.rules.track.restrictions import impose
from safeworking.rules.whereabouts.extent import could_be_on
from safeworking.territory.places import Km, ambiguous, candidates, km_of
from safeworking.territory.planning import goes_round_either_way, offset_on, stretch
from safeworking.territory.track import Track, across_all_roads, common, meets


def compile_toa(state: State, command: CompileOccupancy) -> Ruling:
    ahead = find_train(state, command.behind) if command.behind else None
    stabled = [find_train(state, number) for number in command.around]
    for join in command.joins:
        require_recorded(state, join.toa)
    for id in command.over:
        find_block(state, id)
    toa = _draft(state, command, ahead)
    claim = Claim(toa.id, toa.use, across_all_roads(toa.limits.route.pieces))
    grounds = dict.fromkeys(toa.joined, Basis.SECOND_TOA) | dict.fromkeys(toa.around, Basis.AROUND)
    grounds |= dict.fromkeys(toa.over, Basis.OVER_BLOCK)
    if ahead:
        grounds |= dict.fromkeys([ahead.number, *(each.id for each in state.orders_of(ahead.number))], Basis.BEHIND)

    yield from require_joins(state, toa, command.joins)
    if command.worksite:
        toa = _with_worksite(state, toa, command.worksite)
    if ahead:
        yield _require_past(state, toa, claim.track, ahead)
    yield _require_two_at_most(state, toa, claim.track)
    for train in stabled:
        yield _require_still(state, toa, train)
    yield require_exclusive(state, claim, grounds)
    yield require_open(state, toa.id, claim.track, (command.behind, *toa.around))
    for train in stabled:
        yield _require_in_limits(state, toa, claim.track, train)

    yield OccupancyCompiled(toa)
    yield ClaimAdmitted(claim, grounds)


def end(state: State, command: EndOccupancy) -> Ruling:
    toa = find_occupancy(state, command.id)
    yield require_step(toa, command.trigger)
    if toa.status is Status.IN_FORCE:
        yield require_security_code(toa, command.code)
        if not command.clear:
            cause = f"{toa.holder} has not reported the track clear."
            advice = "Ask whether all people and equipment are off it. If so, add: clear."
            yield refuse(toa, Rule.TRACK_CLEAR, cause, advice)
        if command.fitness is None:
            cause = f"{toa.holder} has not said what speed the track is fit for."
            yield refuse(toa, Rule.FITNESS, cause, "Ask for the speed, and add: speed normal, or speed KM/H.")
    if command.trigger == "cancel":
        yield require_told(toa, command.told)
    for order in state.orders.values():
        if toa.id in order.joined and (order.two_way or state.ledger.basis(toa.id, order.id)):
            cause = f"{order.id}, for train {order.train}, is joined to {toa.id} and is still live."
            yield refuse(toa, Rule.JOINT_ACTIVE, cause, f"Fulfil or cancel {order.id} first.", order.id, order.train)

    yield ClaimEnded(toa.id)
    yield Advanced(toa.id, command.trigger)
    if isinstance(command.fitness, int):
        # A track vehicle's worksite is only its starting point, so the fault could be anywhere.
        route = toa.site if toa.site.length else toa.limits.route
        yield from impose(state, route, command.fitness, f"track condition after {toa.id}")


def tick(state: State, command: Tick) -> Ruling:
    now = command.now
    yield from [FellOverdue(toa.id) for toa in state.occupancies.values() if now > toa.until and not toa.overdue]


def next_time(clock: time, after: datetime, zone: ZoneInfo) -> datetime:
    """The next moment when local clocks show this time."""
    today = after.astimezone(zone).date()
    # The hour that repeats when daylight saving ends has two folds.
    moments = (
        datetime.combine(today + timedelta(days), clock.replace(fold=fold), zone).astimezone(UTC)
        for days in (0, 1)
        for fold in (0, 1)
    )
    return next(moment for moment in moments if moment > after)


def _draft(state: State, command: CompileOccupancy, ahead: Train | None) -> Occupancy:
    limits = stretch(state.territory, command.start, command.to, command.via)
    rear = ahead.rear if ahead else None
    return Occupancy(
        id=state.next_id(PREFIXES[command.use]),
        use=command.use,
        over=tuple(dict.fromkeys(command.over)),
        wrong_direction=command.wrong_direction,
        limits=limits,
        joined=tuple(dict.fromkeys(join.toa for join in command.joins)),
        holder=command.holder,
        until=next_time(command.until, command.now, state.territory.zone),
        site=limits.route,
        work=command.work,
        behind=Behind(ahead.number, km_of(state.territory, rear.leg.span, rear.metre)) if ahead and rear else None,
        around=tuple(dict.fromkeys(command.around)),
        kept_to=across_all_roads(behind_the_rear(limits.route, rear).pieces) if rear else (),
    )


def _with_worksite(state: State, toa: Occupancy, worksite: tuple[Km, Km]) -> Occupancy:
    territory, route = state.territory, toa.limits.route
    ends = []
    for said in worksite:
        found = {at: p for p in candidates(territory, said) if (at := offset_on(territory, route, p)) is not None}
        if not found:
            cause = f"The worksite at {said} is outside {toa.limits}."
            advice = "Check the km with the Protection Officer, or widen the limits."
            raise Refused(refuse(toa, Rule.WORKSITE_IN_LIMITS, cause, advice, place=said))
        if len(found) > 1:
            raise ambiguous(territory, said, tuple(found.values()))
        [(offset, place)] = found.items()
        ends.append((offset, Km(said.metre, place.said.line if isinstance(place.said, Km) else None)))
    (start, first), (stop, last) = sorted(ends, key=lambda end: end[0])
    site = route.between(start, stop)
    return evolve(toa, site=site, worksite=(first, last) if first.metre <= last.metre else (last, first))


def _require_past(state: State, toa: Occupancy, track: Track, train: Train) -> Refusal | None:
    """Elapsed time proves nothing: only a report of the rear does."""
    order, rear = state.order_of(train.number), train.rear
    if order is None or order.two_way:
        cause = f"Train {train.number} is not on a Train Order, so it is not known to be going away."
        advice = f"Once it has no order, use: around {train.number}." if order else f"Use: around {train.number}."
    else:
        advice = f"Ask the crew where the rear is, and enter: report {order.id} clear km KM loco NUMBER."
        if rear is None or toa.behind is None:
            cause = f"Train {train.number} has not reported its rear."
        elif goes_round_either_way(state.territory, toa.limits):
            cause = f"{toa.id} goes right round a ring, so its words do not say which side of the train is behind it."
            advice = "Give limits that stop short of where they began the ring."
        elif not is_behind(state.territory, rear, toa.limits.route, toa.site):
            cause = f"The rear of train {train.number} was last reported at {toa.behind.rear}, not past the worksite."
        elif _stays_ahead(state, toa, track, train, as_one(order, state.next_of(train.number)), rear):
            return None
        else:
            cause = f"{order.id} has yet to bring train {train.number} into {toa.id} from behind."
    return refuse(toa, Rule.TRAIN_PAST, cause, advice, train.number)


def _stays_ahead(state: State, toa: Occupancy, track: Track, train: Train, journey: Order, rear: Rear) -> bool:
    route = journey.limits.route
    onward = route.between(route.offset(rear.leg.span, rear.metre) or 0, route.length).pieces
    return leads_away(route, rear, track, toa.site) and not meets((*could_be_on(state, train), *onward), toa.kept_to)


def _require_two_at_most(state: State, toa: Occupancy, track: Track) -> Refusal | None:
    others = [claim for claim in state.ledger.over(track) if claim.use is Use.TOA] if toa.joined else []
    for one, other in combinations(others, 2):
        if crowded := common(common(track, one.track), other.track):
            place = state.territory.describe(crowded)
            cause = f"{one.holder} and {other.holder} already share that part of {place}."
            advice = "Keep clear of their overlap, or wait until one is fulfilled."
            return refuse(toa, Rule.TWO_TOAS, cause, advice, one.holder, other.holder, place=place)
    return None


def _require_still(state: State, toa: Occupancy, train: Train) -> Refusal | None:
    if order := state.order_of(train.number) or state.rescuer_of(train.number):
        cause = f"Train {train.number} could be moved on {order.id}."
        advice = f"Fulfil or cancel {order.id} first."
        return refuse(toa, Rule.AROUND_STILL_TRAIN, cause, advice, order.id, train.number, place=train.place)
    return None


def _require_in_limits(state: State, toa: Occupancy, track: Track, train: Train) -> Refusal | None:
    if meets(track, state.track_of(train.number)):
        return None
    cause = f"Train {train.number}, at {train.place}, holds no track within {toa.limits}."
    advice = f"Check the limits, or leave out: around {train.number}."
    return refuse(toa, Rule.NAMED_TRAIN_IN_LIMITS, cause, advice, train.number)
