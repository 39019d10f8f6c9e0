"""An authority as the crew or Protection Officer writes it down."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from attrs import frozen

from safeworking.rules.codes import SECURITY, SUPPLEMENTARY
from safeworking.rules.ledger import Use
from safeworking.rules.state import Occupancy, Order, State
from safeworking.territory.places import Km, Named, Place, between, km_of
from safeworking.territory.routes import Limits
from safeworking.territory.track import km

INSTRUCTIONS = "Special Instructions"


@frozen
class Field:
    label: str
    value: str
    # A location's name, to be spelt out after the value is said.
    spell: str = ""


def title(kind: str) -> str:
    return f"{Use.TOA} form" if kind == Use.TOA else "Train Order form CNRF 009"


def form(state: State, authority: Order | Occupancy, codes: Mapping[str, str], now: datetime) -> list[Field]:
    fields = [Field(authority.use, authority.id)]
    if isinstance(authority, Order):
        fields += _order(state, authority)
    else:
        fields += _occupancy(state, authority, now)
    for name, code in codes.items():
        label = f"{name.capitalize()} code" if name in (SECURITY, SUPPLEMENTARY) else f"Code for {name}"
        fields.append(Field(label, code))
    return fields


def deadline(state: State, toa: Occupancy, now: datetime) -> str:
    """The time, with its date unless that is today."""
    until = toa.until.astimezone(state.territory.zone)
    today = until.date() == now.astimezone(state.territory.zone).date()
    return f"{until:%H:%M}" + ("" if today else f" on {until:%A} {until.day} {until:%B}")


def _order(state: State, order: Order) -> Iterator[Field]:
    train = state.trains[order.train]
    yield Field("Train", f"{train.number}, lead locomotive {train.loco}, length {train.length} m")
    yield from _limits(state, order.limits, two_way=order.two_way)
    for id in order.joined:
        toa = state.occupancies[id]
        yield Field("With", f"{id}, held by {toa.holder}")
        yield Field("TOA limits", _extent(state, toa.limits))
    for number in order.assisting:
        other = state.trains[number]
        yield Field("Assist", f"train {number}, disabled at {_point(state, other.place)}, length {other.length} m")
    for restriction in order.speeds:
        yield Field("Speed", f"{restriction.speed} km/h from {restriction.limits}: {restriction.reason}")
    if order.reason:
        yield Field("Reason", order.reason)
    yield from (Field(INSTRUCTIONS, instruction) for instruction in _instructions(state, order))


def _instructions(state: State, order: Order) -> Iterator[str]:
    if order.two_way:
        yield "Move in either direction, keeping the whole train within these limits."
    else:
        yield f"Travel in one direction only, and stop at {order.limits.end}."
        limit = order.limits.end
        if limit.metre is None and state.trains[order.train].length > limit.span.length:
            yield f"Your train is longer than the {limit.span.length} m of {limit}, and will not be in clear."
    for number in order.assisting:
        yield f"Travel at restricted speed, able to stop short of train {number}."
    if order.joined:
        yield f"{order.pilot} will pilot you into and within {' and '.join(order.joined)}."
        yield "Leave the TOA only when the Network Control Officer authorises it."
    if order.instructions:
        yield order.instructions


def _occupancy(state: State, toa: Occupancy, now: datetime) -> Iterator[Field]:
    yield Field("Protection Officer", toa.holder)
    yield from _limits(state, toa.limits, two_way=True)
    yield Field("Until", deadline(state, toa, now))
    if toa.worksite:
        start, end = toa.worksite
        yield Field("Worksite", between(start, end) if toa.site.length else f"track vehicle starting at {start}")
    if toa.work:
        yield Field("Work", toa.work)
    if toa.behind:
        yield Field("Behind", f"train {toa.behind.train}, rear at {toa.behind.rear}. Keep behind that point.")
    for number in toa.around:
        train = state.trains.get(number)
        yield Field("Around", f"train {number}" + (f", at {_point(state, train.place)}" if train else ""))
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
