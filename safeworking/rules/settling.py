"""What a train keeps when its order ends."""

from safeworking.rules.commands import EndOrder
from safeworking.rules.cover import covered_under, just_turned
from safeworking.rules.events import ClaimPassed, Ruling, TrainAmended, TrainChanged, TrainLocated
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lifecycle import Condition
from safeworking.rules.state import Order, State, Train
from safeworking.rules.yard import Stock, restock
from safeworking.territory.layout import Kind
from safeworking.territory.places import Place
from safeworking.territory.track import Track, together


def settle(
    state: State,
    order: Order,
    ending: tuple[Order, ...],
    command: EndOrder,
    place: Place,
    coupled: list[Train],
    stock: Stock,
) -> Ruling:
    """`order` is the whole movement of the orders that are `ending`."""
    train, route = state.trains[order.train], order.limits.route
    whole = summed_length(train, coupled, stock)
    length = command.length or whole
    ids = tuple(each.id for each in ending)
    under = covered_under(state.territory, order, train, place, length, _available(state, train, ids, coupled))
    one_way = not order.two_way and place.span in route.elements and not just_turned(order, place, length)
    yield TrainLocated(train.number, place, under, route.leg(place.span).down if one_way else None)
    yield from restock(state, order, stock, shed=max(0, whole - length))
    others = tuple(other.number for other in coupled)
    if train.disabled and command.trigger == "cancel":
        yield from keep_all(state, train, ids, others)
    else:
        yield from _keep_cover(state, train, place, under, _donors(state, train, ids, others))
    for other in coupled:
        yield TrainChanged(other.number, "recover" if other.condition is Condition.RESERVED else "couple")
    if length != train.length:
        yield TrainAmended(train.number, train.number, length, train.loco)


def summed_length(train: Train, coupled: list[Train], stock: Stock) -> int:
    return train.length + sum(other.length for other in (*coupled, *stock.collected))


def keep_all(state: State, train: Train, orders: tuple[str, ...], coupled: tuple[str, ...] = ()) -> Ruling:
    """A failed train may have parted or rolled, so nothing that it held is freed (CNSY 508)."""
    donors = _donors(state, train, orders, coupled)
    use = Use.RESERVATION if train.disabled else Use.STANDING
    yield ClaimPassed(donors, Claim(train.number, use, together(*map(state.track_of, donors)), train.number))
    if train.condition is Condition.DISABLED:
        yield TrainChanged(train.number, "reserve")


def _keep_cover(state: State, train: Train, place: Place, under: Track, donors: tuple[str, ...]) -> Ruling:
    number = train.number
    # A reservation outlives its train's own order unless that order brought the train to a road.
    on_road = state.territory.elements[place.span].kind is Kind.ROAD
    restored = train.condition is Condition.RESERVED and on_road
    kept = state.track_of(number) if train.condition is Condition.RESERVED and not on_road else ()
    use = Use.RESERVATION if train.disabled and not restored else Use.STANDING
    yield ClaimPassed(donors, Claim(number, use, together(under, kept), number))
    if restored or train.condition is Condition.DISABLED:
        yield TrainChanged(number, "restore" if restored else "reserve")


def _available(state: State, train: Train, orders: tuple[str, ...], coupled: list[Train]) -> Track:
    """The orders' track, what the train still stands on, and any of a coupled train's where no other train is."""
    leaving = {train.number, *(other.number for other in coupled)}
    theirs = (span for other in coupled for span in state.track_of(other.number))
    free = (s for s in theirs if all(c.train is None or c.train in leaving for c in state.ledger.over((s,))))
    stood_on = (span for span in train.under if span in state.track_of(train.number))
    return together(*map(state.track_of, orders), stood_on, free)


def _donors(state: State, train: Train, orders: tuple[str, ...], coupled: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(holder for holder in (*orders, train.number, *coupled) if holder in state.ledger.claims)
