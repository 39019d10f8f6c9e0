"""An authority as the crew or Protection Officer writes it down."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from attrs import frozen

from safeworking.rules.records.authorities import (
    PREFIXES,
    Occupancy,
    Order,
    SpecialOrder,
    Toa,
    TrainOrder,
    TwoWayOrder,
    has_released_its_pilot,
)
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.codes import SECURITY, SUPPLEMENTARY
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import WORKS, Use
from safeworking.rules.track.restrictions import restrictions_on
from safeworking.rules.whereabouts.extent import standing_against
from safeworking.rules.whereabouts.setting_out import (
    comes_back,
    line_out,
    may_be_off_its_route,
    may_be_past,
    out_of_reach,
    wrong_lines,
)
from safeworking.territory.places import Km, Named, Place, between, km_of, same_place
from safeworking.territory.routes import Limits
from safeworking.territory.track import Road, Span, km
from safeworking.text import listed

INSTRUCTIONS = "Special Instructions"
HANDOVER = "Handover"


@frozen
class Field:
    label: str
    value: str
    # A location's name, to be spelt out after the value is said.
    spell: str = ""


def title(kind: str) -> str:
    if kind == HANDOVER:
        return "Summary for the next officer"
    return f"{kind} form" if kind in WORKS else "Train Order form CNRF 009"


def form(state: State, authority: Order | Occupancy, codes: Mapping[str, str], now: datetime) -> list[Field]:
    fields = [Field(authority.use, authority.id)]
    if isinstance(authority, Order):
        fields += _order(state, authority)
    else:
        fields += _occupancy(state, authority, now)
    blocks = (state.blocks.get(id) for id in authority.over)
    fields += [
        Field("Over", f"{b.id}, from {b.limits}: {b.reason}" if b else id)
        for id, b in zip(authority.over, blocks, strict=True)
    ]
    return fields + [Field(code_label(name), code) for name, code in codes.items()]


def code_label(name: str) -> str:
    return f"{name.capitalize()} code" if name in (SECURITY, SUPPLEMENTARY) else f"Code for {name}"


def deadline(state: State, toa: Occupancy, now: datetime) -> str:
    """The time, with its date unless that is today."""
    until = toa.until.astimezone(state.territory.zone)
    today = until.date() == now.astimezone(state.territory.zone).date()
    return f"{until:%H:%M}" + ("" if today else f" on {until:%A} {until.day} {until:%B}")


def _order(state: State, order: Order) -> Iterator[Field]:
    train = state.trains[order.train]
    yield Field("Train", f"{train.number}, lead locomotive {train.loco}, length {train.measure}")
    if order.yard:
        start, end = order.limits.route.start, order.limits.route.end
        yield Field("At", f"{order.limits} (km {km(start)} to km {km(end)})", str(order.limits.start))
    else:
        yield from _limits(state, order.limits, two_way=order.two_way)
    for id in order.joined:
        toa = state.occupancies.get(id)
        yield Field("With", f"{id}, held by {toa.holder}" if toa else id)
        yield from [Field(f"{PREFIXES[toa.use]} limits", _extent(state, toa.limits))] if toa else []
    for other in map(state.trains.__getitem__, order.assisting):
        where = _where(state, other, "disabled at" if other.disabled else "standing at")
        label = "Assist" if not order.yard else "Couple" if other.loco else "In the yard"
        yield Field(label, f"{other.called}, {where}, length {other.measure}")
    for each in order.speeds + order.advised:
        yield Field("Speed", str(each)) if each.speed else Field("Condition", f"{each.id}, {each}")
    if isinstance(order, SpecialOrder) and order.reason:
        yield Field("Reason", order.reason)
    yield from (Field(INSTRUCTIONS, instruction) for instruction in _instructions(state, order))


def _instructions(state: State, order: Order) -> Iterator[str]:
    yield from _one_way(state, order) if isinstance(order, TrainOrder) else _both_ways(state, order)
    if _passes_an_unnamed_loop(state, order):
        yield "Where this form names no road, take the main."
    yield from _other_vehicles(state, order)
    if isinstance(order, TwoWayOrder) and order.joined:
        if not has_released_its_pilot(order):
            yield f"{order.pilot} will pilot you into and within {listed(order.joined)}."
        yield f"Leave {listed(order.joined)} only when the Network Control Officer authorises it."
    elif order.joined:
        yield f"Approach {listed(order.joined)} ready to stop, and pass it only as its Protection Officer directs."
    if order.instructions:
        yield order.instructions


def _one_way(state: State, order: TrainOrder) -> Iterator[str]:
    train, limit = state.trains[order.train], order.limits.end
    if order.after:
        yield f"This follows {order.after}. Once it is in force, you need not stop at {order.limits.start}."
    yield f"Travel in one direction only, and stop at {limit}."
    # What it loses is taken to be behind it, so a train that is setting back is reminded of its lead locomotive.
    if order.turns and (train.down is not None or order.stood.metre is not None):
        yield "Have a locomotive leading. To propel, ask for a Special Order."
    yield from _before_setting_out(state, order)
    if limit.metre is None and train.length > limit.span.length:
        verb, outcome = ("is", "will") if train.measure.least > limit.span.length else ("may be", "may")
        yield f"Your train {verb} longer than the {limit.span.length} m of {limit}, and {outcome} not be in clear."


def _both_ways(state: State, order: Order) -> Iterator[str]:
    if order.yard:
        yield "Shunt in either direction, on any road, keeping the whole train within the yard limits."
        yield "Take no vehicles from another train, and add none to one. Move no train that this form does not name."
        yield "When you finish, report every vehicle left standing."
    elif has_released_its_pilot(order):
        yield "Go on without a pilot. Do not return toward the worksite."
    else:
        yield "Move in either direction, keeping the whole train within these limits."
        # Where the limits fit two routes, it is the train's own place that decides.
        if not any(same_place(state.territory, order.stood, end) for end in (order.limits.start, order.limits.end)):
            yield f"The limits take in {_point(state, order.stood)}, where you stand."
        elif point := line_out(state.territory, order):
            yield f"The limits take in {point}, by the line that you are to use."


def _other_vehicles(state: State, order: Order) -> Iterator[str]:
    foul = order.foul if isinstance(order, TrainOrder) else ()
    if not order.yard:
        yield "Couple to nothing that this form does not name."
    on_the_form = (order.train, *order.assisting)
    for other in standing_against(state, state.trains[order.train]):
        if other.number not in (*on_the_form, *foul) and not order.after:
            yield f"Make sure that you are not coupled to {other.called}."
    for named in map(state.trains.__getitem__, order.assisting):
        others = [each.called for each in standing_against(state, named) if each.number not in on_the_form]
        if others:
            yield f"Before you move {named.called}, uncouple {'it' if named.loco else 'them'} from {listed(others)}."
    for number in order.assisting:
        yield f"Travel at restricted speed, able to stop short of {state.trains[number].called}."
    for failed in out_of_reach(state, order):
        yield f"Train {failed.number} is beyond these limits. If you find any part of it, do not couple on, and say so."
    if order.assisting and not order.yard:
        yield "If you take only part of anything, report that you have divided."
        yield "When you finish, report what is coupled on, and where you have left the rest."
        yield "Give the place of anything that you leave only once you have seen that it is whole."
    for vehicles in filter(None, map(state.trains.get, foul)):
        yield f"Leave at restricted speed, able to stop short of {vehicles.called}, which may be foul of your road."


def cautions_since_compiled(state: State, order: Order) -> list[str]:
    """For a train that has been reported elsewhere, perhaps after its form was dictated."""
    train = state.trains[order.train]
    is_elsewhere = not same_place(state.territory, train.place, order.stood) or train.under != order.set_out_from
    has_moved = is_elsewhere and not (order.two_way or order.after)
    return list(_before_setting_out(state, order)) if has_moved else []


def _before_setting_out(state: State, order: Order) -> Iterator[str]:
    if may_be_past(state, order):
        yield f"If any of your train is already past {order.limits.end}, do not move, and say so."
    if may_be_off_its_route(state, order):
        yield "If none of your train is between these limits, do not move, and say so."
    if lines := wrong_lines(state, order):
        yield f"If any of your train is on {state.territory.describe(lines)}, do not move, and say so."
    if comes_back(state, order):
        yield "This leads back to where you set out. Approach it able to stop short of anything left there."


def _passes_an_unnamed_loop(state: State, order: Order) -> bool:
    limits = order.limits
    named = {each.span for each in (limits.start, limits.end, *limits.via)}
    return not order.yard and any(
        span.road is Road.MAIN and _has_a_loop(state, span) for span in {*order.elements} - named
    )


def _has_a_loop(state: State, span: Span) -> bool:
    location = state.territory.location_of(span)
    return bool(location and location.entry.loop)


def _occupancy(state: State, toa: Occupancy, now: datetime) -> Iterator[Field]:
    yield Field(
        "Possession Protection Officer" if toa.use is Use.LPA else "Protection Officer",
        toa.relief.name if toa.relief else toa.holder,
    )
    yield from _limits(state, toa.limits, two_way=True, all_roads=True)
    yield Field("Until", deadline(state, toa, now))
    if toa.worksite:
        start, end = toa.worksite
        yield Field("Worksite", between(start, end) if toa.site.length else f"track vehicle starting at {start}")
    if isinstance(toa, Toa) and toa.wrong_direction:
        yield Field("Journey", "by track vehicle, in the wrong running direction")
    if toa.work:
        yield Field("Work", toa.work)
    for each in restrictions_on(state, state.track_of(toa.id)):
        yield Field("Take note", f"{each.id}, {each}")
    if toa.behind:
        yield Field("Behind", f"train {toa.behind.train}, rear at {toa.behind.rear}. Keep behind that point.")
    for number in toa.around:
        train = state.trains.get(number)
        yield Field("Around", f"{train.called}, {_where(state, train, 'at')}" if train else number)
    for id in toa.joined:
        other = state.occupancies.get(id)
        yield Field("With", f"{id}, held by {other.holder} from {_extent(state, other.limits)}" if other else id)


def _where(state: State, body: Train, at: str) -> str:
    if body.loco and body.doubt is None:
        return f"{at} {_point(state, body.place)}"
    return f"somewhere on {state.territory.describe(body.under)}"


def _limits(state: State, limits: Limits, two_way: bool, all_roads: bool = False) -> Iterator[Field]:
    def point(place: Place) -> str:
        """A km alongside a loop does not say which road."""
        location = state.territory.location_of(place.span)
        is_alongside = location and location.entry.loop and place.span in location.roads and place.metre is not None
        road = f" ({state.territory.elements[place.span].name})" if is_alongside and not all_roads else ""
        return _point(state, place) + road

    def limit(label: str, place: Place, metre: int | None) -> Field:
        value = point(place)
        if place.metre is None and metre is not None:
            value += f", limit at km {km(metre)}"
        return Field(label, value, place.said.name if isinstance(place.said, Named) else "")

    yield limit("From", limits.start, limits.route.start if two_way else None)
    yield limit("To", limits.end, limits.route.end)
    yield from (Field("Via", point(place)) for place in limits.via)


def _extent(state: State, limits: Limits) -> str:
    return f"{_point(state, limits.start)} to {_point(state, limits.end)}"


def _point(state: State, place: Place) -> str:
    """A place with its km beside it."""
    if isinstance(place.said, Km):
        return str(place)
    location = state.territory.location_of(place.span)
    if place.metre is None and location:
        return f"{place} (km {km(location.entry.km)})"
    return f"{place} ({km_of(state.territory, place.span, place.metre or 0)})"
