"""A train that rolls back may push the portion that it has left behind."""

from collections.abc import Mapping

from attrs import evolve

from safeworking.rules.state import Order, State, Train
from safeworking.rules.whereabouts.extent import portions_left
from safeworking.rules.whereabouts.rolling import along, has_gone_back
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place
from safeworking.territory.routes import Route
from safeworking.territory.stretches import merged, run, runs_out
from safeworking.territory.track import Track, across_all_roads, common
from safeworking.territory.walks import distance_ahead


def may_have_pushed(
    state: State, train: Train, order: Order, point: tuple[Place, ...], facings: Mapping[Place, bool]
) -> bool:
    """With no `facings`, the point may be that of either end."""
    if not (portions := portions_left(state, order)):
        return False
    if facings and has_gone_back(train, order, facings):
        return True
    territory, route = state.territory, order.limits.route
    furthest = max(_at_most_along(territory, route, each) for each in point)
    last = along(route, train.place, furthest=False)
    if last is not None and furthest + train.measure.most < last:
        return True
    # However it got there, the portion is behind its tail. Round a ring, behind is also ahead.
    tail = furthest - (train.measure.least if facings or point[0].metre is None else 0)
    return not order.laps and any(_has_no_room(territory, each, _from(territory, route, tail)) for each in portions)


def _at_most_along(territory: Territory, route: Route, place: Place) -> int:
    """Less than nothing, if it is behind the start. It may be on the other road from its route, or on a branch."""
    location = territory.location_of(place.span)
    roads = location.roads if location and place.span in location.roads else (place.span,)
    offsets = (along(route, evolve(place, span=road), furthest=True) for road in roads)
    if (furthest := max((each for each in offsets if each is not None), default=None)) is not None:
        return furthest
    behind = distance_ahead(territory, route.legs[0].reverse(), route.start, place.span, place.metre)
    if behind is None:
        return route.length
    return -behind if place.metre is not None else place.span.length - behind


def _from(territory: Territory, route: Route, offset: int) -> Track:
    short_of_the_start = run(territory, route.legs[0].reverse(), route.start, max(0, -offset)).track
    onward = route.between(min(max(0, offset), route.length), route.length).pieces
    return merged(territory, short_of_the_start, across_all_roads(onward))


def _has_no_room(territory: Territory, portion: Train, ahead: Track) -> bool:
    room = sum(span.length for span in portion.under) - sum(span.length for span in common(portion.under, ahead))
    return room < portion.measure.least and not runs_out(territory, portion.under)
