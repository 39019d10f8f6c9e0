"""Warning of an order that is safe, but could leave trains with nowhere to cross."""

from collections.abc import Iterator, Mapping
from datetime import date

from safeworking.control.forecast.board import Board
from safeworking.control.forecast.journeys import journey, numbers
from safeworking.control.plan.paths import Timing, TrainPath, ends_of
from safeworking.control.priority.networks import TrainClass
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.territory.layout import Kind, Territory
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Leg, Span, Track
from safeworking.text import fold, listed

_FURTHEST = 60


def lock_warning(before: State, after: State, train: str, paths: Mapping[str, TrainPath]) -> str | None:
    """`paths` are those of the trains in the plan. Any other is taken to go on the way that it faces."""
    if not (stranded := _stranded(after, paths)) or (train not in stranded and stranded <= _stranded(before, paths)):
        return None
    trains = listed(f"{number} ({after.trains[number].length} m)" for number in sorted(stranded))
    return f"This could lock the line: no loop was found at which to get {trains} past what is coming the other way."


def _stranded(state: State, paths: Mapping[str, TrainPath]) -> set[str]:
    territory, number = state.territory, numbers(state.territory)
    journeys, held = [], []
    for train in (each for each in state.trains.values() if not each.disabled):
        orders = state.orders_of(train.number)
        leg = orders[-1].limits.route.legs[-1] if orders else _facing(territory, train)
        if leg is None or any(order.two_way for order in orders):
            continue
        names = _ahead(territory, leg, paths.get(train.number))
        if len(names) > 1:
            timings = tuple(Timing(name, 0, 0) for name in names)
            path = TrainPath(train.number, date.min, timings, TrainClass.FREIGHT, "", train.length, "", "")
            made = journey(territory, path)
            journeys.append(made)
            if territory.elements[leg.span].kind is not Kind.ROAD:
                held.append(tuple(dict.fromkeys((number[leg.span], made.hops[0].section))))
            else:
                stood = elements_of(territory, train.under)
                track = _covering(orders[-1].limits.route.elements, train.length) if orders else stood
                held.append(tuple(dict.fromkeys(number[span] for span in (leg.span, *track))))
    owners = {element: train for train, elements in enumerate(held) for element in elements}
    board = Board(journeys, [0] * len(journeys), held, owners)
    return {journeys[train].path.train for train in board.stranded(range(len(journeys)))}


def _covering(elements: Track, length: int) -> Iterator[Span]:
    for span in reversed(elements):
        yield from [span] * (length > 0)
        length -= span.length


def _facing(territory: Territory, train: Train) -> Leg | None:
    """With no direction on record, only a train at the end of a line has one."""
    if train.down is not None:
        return Leg(train.place.span, train.down)
    location = territory.location_of(train.place.span)
    ways = [down for down in (True, False) if location and territory.onward(location.exit(down))]
    return Leg(train.place.span, ways[0]) if len(ways) == 1 else None


def _ahead(territory: Territory, leg: Leg, path: TrainPath | None) -> list[str]:
    """From the location where it stands, or the one behind it, along its path or else to the next boundary."""
    here = territory.elements[leg.span].location or ends_of(territory, leg.span)[not leg.down]
    planned = [each.location for each in path.timings] if path else []
    if here in planned:
        return planned[planned.index(here) :]
    names = [here]
    while len(names) < _FURTHEST and (len(names) == 1 or not territory.locations[fold(names[-1])].entry.boundary):
        if not (onward := territory.onward(leg)):
            break
        leg = min(onward, key=lambda each: each.span.line != leg.span.line)
        if (name := territory.elements[leg.span].location) and name != names[-1]:
            if name in names:
                break
            names.append(name)
    return names
