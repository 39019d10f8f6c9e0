"""An authority as the crew or Protection Officer writes it down."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from attrs import frozen

from safeworking.rules.codes import SECURITY, SUPPLEMENTARY
from safeworking.rules.ledger import WORKS, Use
from safeworking.rules.restrictions import restrictions_on
from safeworking.rules.state import PREFIXES, Occupancy, Order, State
from safeworking.territory.places import Km, Named, Place, between, km_of
from safeworking.territory.routes import Limits
from safeworking.territory.track import km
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
    yield Field("Train", f"{train.number}, lead locomotive {train.loco}, length {train.length} m")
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
        where = f"{'disabled' if other.disabled else 'standing'} at {_point(state, other.place)}"
        where = where if other.loco else f"somewhere on {state.territory.describe(other.under)}"
        label = "Assist" if not order.yard else "Couple" if other.loco else "In the yard"
        yield Field(label, f"{other.called}, {where}, length {f'{other.length} m' if other.length else 'not known'}")
    for each in order.speeds + order.advised:
        yield Field("Speed", str(each)) if each.speed else Field("Condition", f"{each.id}, {each}")
    if order.reason:
        yield Field("Reason", order.reason)
    yield from (Field(INSTRUCTIONS, instruction) for instruction in _instructions(state, order))


def _instructions(state: State, order: Order) -> Iterator[str]:
    if order.after:
        yield f"This follows {order.after}. Once it is in force, you need not stop at {order.limits.start}."
    if order.yard:
        yield "Shunt in either direction, on any road, keeping the whole train within the yard limits."
        yield "When you finish, report every vehicle left standing."
    elif order.unpiloted:
        yield "Go on without a pilot. Do not return toward the worksite."
    elif order.two_way:
        yield "Move in either direction, keeping the whole train within these limits."
    else:
        yield f"Travel in one direction only, and stop at {order.limits.end}."
        limit = order.limits.end
        if limit.metre is None and state.trains[order.train].length > limit.span.length:
            yield f"Your train is longer than the {limit.span.length} m of {limit}, and will not be in clear."
    for number in order.assisting:
        yield f"Travel at restricted speed, able to stop short of {state.trains[number].called}."
    if order.joined and not order.two_way:
        yield f"Approach {listed(order.joined)} ready to stop, and pass it only as its Protection Officer directs."
    elif order.joined:
        yield from [f"{order.pilot} will pilot you into and within {listed(order.joined)}."] * (not order.unpiloted)
        yield f"Leave {listed(order.joined)} only when the Network Control Officer authorises it."
    if order.instructions:
        yield order.instructions


def _occupancy(state: State, toa: Occupancy, now: datetime) -> Iterator[Field]:
    yield Field(
        "Possession Protection Officer" if toa.use is Use.LPA else "Protection Officer",
        toa.relief.name if toa.relief else toa.holder,
    )
    yield from _limits(state, toa.limits, two_way=True)
    yield Field("Until", deadline(state, toa, now))
    if toa.worksite:
        start, end = toa.worksite
        yield Field("Worksite", between(start, end) if toa.site.length else f"track vehicle starting at {start}")
    if toa.wrong_direction:
        yield Field("Journey", "by track vehicle, in the wrong running direction")
    if toa.work:
        yield Field("Work", toa.work)
    for each in restrictions_on(state, state.track_of(toa.id)):
        yield Field("Take note", f"{each.id}, {each}")
    if toa.behind:
        yield Field("Behind", f"train {toa.behind.train}, rear at {toa.behind.rear}. Keep behind that point.")
    for number in toa.around:
        train = state.trains.get(number)
        yield Field("Around", f"{train.called}, at {_point(state, train.place)}" if train else number)
    for id in toa.joined:
        other = state.occupancies.get(id)
        yield Field("With", f"{id}, held by {other.holder} from {_extent(state, other.limits)}" if other else id)


def _limits(state: State, limits: Limits, two_way: bool) -> Iterator[Field]:
    def limit(label: str, place: Place, metre: int | None) -> Field:
        value = _point(state, place)
        if place.metre is None and metre is not None:
            value += f", limit at km {km(metre)}"
        return Field(label, value, place.said.name if isinstance(place.said, Named) else "")

    yield limit("From", limits.start, limits.route.start if two_way else None)
    yield limit("To", limits.end, limits.route.end)
    yield from (Field("Via", _point(state, place)) for place in limits.via)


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
