"""A Train Order and the next one after it, seen as a single movement."""

from attrs import evolve

from safeworking.rules.lifecycle import Status
from safeworking.rules.state import Order, State
from safeworking.territory.routes import Limits, Route
from safeworking.territory.track import Track, together


def as_one(first: Order, following: Order | None) -> Order:
    """The first order, stretched to the next one's limit. They share the element where they meet."""
    if following is None:
        return first
    one, other = first.limits, following.limits
    route = Route((*one.route.legs, *other.route.legs[1:]), one.route.start, other.route.end)
    return evolve(first, limits=Limits(one.start, other.end, route))


def running(state: State, train: str) -> Order | None:
    """As far as the train may go now."""
    first, following = state.order_of(train), state.next_of(train)
    if first is None or first.status is not Status.IN_FORCE:
        return None
    return as_one(first, following if following and following.status is Status.IN_FORCE else None)


def own_track(state: State, number: str) -> Track:
    """Where the train may be. An order that is not in force permits nothing."""
    orders = state.orders_of(number)
    if not orders:
        return state.track_of(number)
    stood_on = (span for span in state.trains[number].under if span in state.track_of(number))
    return together(stood_on, *(state.track_of(order.id) for order in orders if order.status is Status.IN_FORCE))
