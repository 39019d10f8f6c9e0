"""A Train Order and the next one after it, seen as a single movement."""

from attrs import evolve

from safeworking.rules.records.authorities import Order, TrainOrder, goes_round
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.routes import Limits, Route


def as_one(first: Order, following: Order | None) -> Order:
    """The first order, stretched to the next one's limit. They share the element where they meet."""
    if following is None:
        return first
    one, other = first.limits, following.limits
    route = Route((*one.route.legs, *other.route.legs[1:]), one.route.start, other.route.end)
    assert isinstance(first, TrainOrder)
    return evolve(first, limits=Limits(one.start, other.end, route, one.via), laps=goes_round(following))


def running(state: State, train: str) -> Order | None:
    """As far as the train may go now."""
    first = state.order_of(train)
    if first is None or first.status is not Status.IN_FORCE:
        return None
    following = state.next_of(train)
    return as_one(first, following if following and following.status is Status.IN_FORCE else None)
