"""A path as the desk would work it: the elements that each order takes, and those that the train then stands on."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import accumulate, pairwise

from attrs import frozen

from safeworking.control.plan.paths import TrainPath, section_between, way
from safeworking.rules.whereabouts.track_under import on_entering
from safeworking.territory.layout import Territory
from safeworking.territory.places import Named, Place
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Span
from safeworking.text import fold

# A longer stop is taken to be for a cross, and so to be time that can be made up.
LEAST_DWELL = 120
ASSUMED_LENGTHS = {True: 200, False: 600}

# Elements go by number here, which is much quicker.
Held = tuple[int, ...]


@frozen
class Stop:
    location: str
    roads: Held
    # Whether it can stand in a loop here, leaving the other road usable.
    fits: bool
    # The end of the yard by which it leaves.
    down: bool


@frozen
class Hop:
    """From one location to the next."""

    section: int
    # All but the roads at its ends.
    needs: Held
    # What the train still covers once it has arrived, beside its road.
    tail: Held
    # It is so long that it has not left the road before.
    straddles: bool
    # The share of the running time after which its rear is clear of the yard behind.
    clears: float


@frozen
class Journey:
    path: TrainPath
    stops: tuple[Stop, ...]
    hops: tuple[Hop, ...]
    # What it covers on entering, beside its road.
    entering: Held
    due: tuple[int, ...]
    runs: tuple[int, ...]
    dwells: tuple[int, ...]
    # The least time from leaving the first stop to leaving each.
    least: tuple[int, ...]

    def slack(self, index: int) -> int:
        """The time that it can make up after leaving this stop."""
        last = len(self.hops) - 1
        return self.due[last] - self.due[index] - (self.least[last] - self.least[index])


def length_of(path: TrainPath) -> int:
    return path.length or ASSUMED_LENGTHS[path.kind.is_passenger]


@lru_cache(maxsize=16)
def numbers(territory: Territory) -> Mapping[Span, int]:
    return {span: number for number, span in enumerate(territory.elements)}


@lru_cache(maxsize=16)
def spans(territory: Territory) -> tuple[Span, ...]:
    return tuple(territory.elements)


@lru_cache(maxsize=8192)
def journey(territory: Territory, path: TrainPath, length: int | None = None) -> Journey:
    timings = path.timings
    stops, hops, entering = _shape(territory, tuple(each.location for each in timings), length or length_of(path))
    runs = tuple(max(1, b.arrive - a.depart) for a, b in pairwise(timings))
    dwells = (0, *(min(LEAST_DWELL, each.depart - each.arrive) for each in timings[1:]))
    least = (0, *accumulate(run + dwell for run, dwell in zip(runs, dwells[1:], strict=True)))
    return Journey(path, stops, hops, entering, tuple(each.depart for each in timings), runs, dwells, least)


def share_run(territory: Territory, start: str, end: str, span: Span, metre: int | None, behind: int) -> float | None:
    """How much of a hop the head has run, when a point that is `behind` it is at this place."""
    route = way(territory, start, end)
    offset, road = route.offset(span, metre), route.elements[0].length
    return None if offset is None else max(0, min(1, (offset - road + behind) / (route.length - road)))


@lru_cache(maxsize=8192)
def _shape(territory: Territory, names: tuple[str, ...], length: int) -> tuple[tuple[Stop, ...], tuple[Hop, ...], Held]:
    number, stops = numbers(territory), []
    for name, following in zip(names, (*names[1:], None), strict=True):
        location = territory.locations[fold(name)]
        down = following is None or way(territory, name, following).legs[0].down
        stops.append(
            Stop(name, tuple(number[road] for road in location.roads), length <= (location.entry.loop or 0), down)
        )
    road = territory.locations[fold(names[0])].roads[0]
    under = on_entering(territory, Place(Named(names[0]), road), length)
    entering = tuple(number[span] for span in elements_of(territory, under) if span != road)
    return tuple(stops), tuple(_hop(territory, a, b, length) for a, b in pairwise(names)), entering


@lru_cache(maxsize=65_536)
def _hop(territory: Territory, start: str, end: str, length: int) -> Hop:
    number, route, section = numbers(territory), way(territory, start, end), section_between(territory, start, end)
    _, *between, road = route.elements
    tail, over = [], length - road.length
    for span in reversed(between):
        tail += [number[span]] * (over > 0)
        over -= span.length
    clears = share_run(territory, start, end, section, route.leg(section).entry, length) or 1
    return Hop(number[section], tuple(number[span] for span in between), tuple(tail), over > 0, clears)
