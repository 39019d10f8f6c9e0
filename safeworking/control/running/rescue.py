"""For a failed train: the nearest assistance, and the nearest place to clear it to (WAGR 6.3.3)."""

import heapq
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import combinations, count

from attrs import evolve, frozen

from safeworking.rules.records.bodies import Train
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.territory.layout import Territory
from safeworking.territory.places import Named, Part, Place, PlaceError, as_typed
from safeworking.territory.planning import offset_on, two_way
from safeworking.territory.track import Leg, Span


@frozen
class Rescue:
    train: Train
    # Each with its distance in metres, nearest first.
    helpers: tuple[tuple[Train, int], ...]
    # Where a locomotive could be brought in. A territory does not list its depots.
    boundary: tuple[str, int] | None
    clear_to: tuple[Place, int] | None
    line: str | None


def rescues(state: State) -> Iterator[Rescue]:
    territory = state.territory
    for train in state.trains.values():
        if train.disabled and train.loco and not state.rescuer_of(train.number):
            away = _distances(territory, train.place)
            fit = [_at_its_limit(state, each) for each in state.trains.values() if not each.disabled]
            helpers = sorted(
                ((each, away[each.place.span]) for each in fit if each.place.span in away), key=lambda each: each[1]
            )[:3]
            helper = helpers[0][0] if helpers else None
            yards = (
                (yard, metres)
                for span, metres in away.items()
                if (yard := territory.location_of(span)) and span in yard.roads
            )
            boundary = next(((yard.name, metres) for yard, metres in yards if yard.entry.boundary), None)
            together = {train.number, *([helper.number] if helper else [])}
            clear_to = next(((p, m) for span, m in away.items() if (p := _refuge(state, span, together))), None)
            line = _special_order(territory, train, helper, clear_to[0]) if helper and clear_to else None
            yield Rescue(train, tuple(helpers), boundary, clear_to, line)


def _at_its_limit(state: State, train: Train) -> Train:
    """A train that is running is free to help once it gets there."""
    order = running(state, train.number)
    return evolve(train, place=order.limits.end) if order and not order.two_way else train


def _refuge(state: State, span: Span, trains: Collection[str]) -> Place | None:
    """A free road that takes both trains coupled, with another beside it; or any free road at a boundary."""
    location = state.territory.location_of(span)
    if not location or span not in location.roads or any(c.train not in trains for c in state.ledger.over((span,))):
        return None
    fits = sum(state.trains[number].length for number in trains) <= (location.entry.loop or 0)
    return Place(Named(location.name, Part(span.road)), span) if fits or location.entry.boundary else None


def _special_order(territory: Territory, train: Train, helper: Train, clear_to: Place) -> str | None:
    places = (helper.place, clear_to, train.place)
    for start, end in combinations(places, 2):
        for via in ((), *((each.said,) for each in places if each not in (start, end))):
            with suppress(PlaceError):
                route = two_way(territory, helper.place, start.said, end.said, via).route
                if all(offset_on(territory, route, each) is not None for each in places):
                    limits = f"from {as_typed(start.said)} to {as_typed(end.said)}" + "".join(
                        f" via {as_typed(each)}" for each in via
                    )
                    return f'special {helper.number} {limits} assist {train.number} reason "{train.number} has failed"'
    return None


def _distances(territory: Territory, place: Place) -> dict[Span, int]:
    """To the middle of each element, nearest first, with a loop ahead of its main."""
    order, found = count(), {place.span: 0}
    start = (place.span.start + place.span.end) // 2 if place.metre is None else place.metre
    queue = [(abs(leg.exit - start), next(order), leg) for leg in (Leg(place.span, True), Leg(place.span, False))]
    heapq.heapify(queue)
    while queue:
        metres, _, leg = heapq.heappop(queue)
        for step in reversed(territory.onward(leg)):
            if step.span not in found:
                found[step.span] = metres + step.span.length // 2
                heapq.heappush(queue, (metres + step.span.length, next(order), step))
    return dict(sorted(found.items(), key=lambda each: each[1]))
