"""A route, and the search for every route between two places."""

from collections.abc import Callable, Iterator
from functools import cached_property

from attrs import frozen

from safeworking.territory.corridors import leading_into
from safeworking.territory.layout import Territory
from safeworking.territory.places import Named, Place, between
from safeworking.territory.track import Leg, Road, Span, Track

# A mesh of lines has more routes than anyone could choose from.
_MAX_ROUTES = 8
_MAX_STEPS = 500_000


@frozen(cache_hash=True)
class Route:
    """Legs with no reversal, from metre `start` of the first to metre `end` of the last."""

    legs: tuple[Leg, ...]
    start: int
    end: int

    @cached_property
    def elements(self) -> Track:
        return tuple(leg.span for leg in self.legs)

    @cached_property
    def _runs(self) -> dict[Span, tuple[Leg, int, int, int]]:
        """For each element: its leg, the metres where the route enters and leaves, and the offset."""
        runs, offset = {}, 0
        for leg in self.legs:
            first = self.start if leg is self.legs[0] else leg.entry
            last = self.end if leg is self.legs[-1] else leg.exit
            runs[leg.span] = (leg, first, last, offset)
            offset += abs(last - first)
        return runs

    @cached_property
    def pieces(self) -> Track:
        """The exact metres of each leg that lie between the limits."""
        return tuple(Span(s.line, min(a, b), max(a, b), s.road) for s, (_, a, b, _) in self._runs.items())

    @cached_property
    def length(self) -> int:
        return sum(piece.length for piece in self.pieces)

    def leg(self, span: Span) -> Leg:
        return self._runs[span][0]

    def offset(self, span: Span, metre: int | None) -> int | None:
        """Metres from the start to a point, or to the far end of a road. None if off the route."""
        if span not in self._runs:
            return None
        leg, first, last, offset = self._runs[span]
        run = leg.distance(first, last if metre is None else metre)
        return offset + run if 0 <= run <= abs(last - first) else None

    def reverse(self) -> "Route":
        return Route(tuple(leg.reverse() for leg in reversed(self.legs)), self.end, self.start)

    def between(self, start: int, end: int) -> "Route":
        """The part from one offset to another."""
        runs = [run for run in self._runs.values() if run[3] < end and start < run[3] + abs(run[2] - run[1])]
        runs = runs or [next(run for run in self._runs.values() if start <= run[3] + abs(run[2] - run[1]))]

        def metre(run: tuple[Leg, int, int, int], offset: int) -> int:
            leg, first, _, base = run
            return first + (offset - base if leg.down else base - offset)

        return Route(tuple(run[0] for run in runs), metre(runs[0], start), metre(runs[-1], end))


@frozen(cache_hash=True)
class Limits:
    start: Place
    end: Place
    route: Route
    via: tuple[Place, ...] = ()

    def __str__(self) -> str:
        if isinstance(said := self.start.said, Named) and said.part is None:
            return f"{said.name} yard"
        return between(self.start.said, self.end.said) + "".join(f" via {place}" for place in self.via)


class TooManyRoutes(Exception):
    """The search gave up, so a route that it found may not be the only one."""


def search(territory: Territory, origin: Place, target: Place, vias: tuple[tuple[Place, ...], ...]) -> Iterator[Limits]:
    """Routes that pass one place of each group in `vias`, and enter no yard twice."""
    wanted = [(target,), *vias]
    leads_to = [leading_into(territory, {place.span for place in group}) for group in wanted]
    loops = {place.span for group in wanted for place in group}
    for down in (True, False):
        first = Leg(origin.span, down)
        start = first.entry if origin.metre is None else origin.metre
        found = 0
        for legs in _paths(territory, first, target.span, wanted, leads_to, loops):
            end = legs[-1].exit if target.metre is None else target.metre
            if len(legs) == 1 and (first.distance(start, end) < 0 or (start == end and not down)):
                continue
            route = Route(legs, start, end)
            passed = [[p for p in group if route.offset(p.span, p.metre) is not None] for group in vias]
            if all(passed):
                via = sorted({group[0] for group in passed}, key=lambda p: route.offset(p.span, p.metre) or 0)
                yield Limits(origin, target, route, tuple(via))
                found += 1
            if found == _MAX_ROUTES:
                break


def _paths(
    territory: Territory,
    first: Leg,
    target: Span,
    wanted: list[tuple[Place, ...]],
    leads_to: list[Callable[[Leg], bool]],
    loops: set[Span],
) -> Iterator[tuple[Leg, ...]]:
    path: list[Leg] = []
    visited: dict[object, int] = {}
    stack = [(first, 0, frozenset(range(len(wanted))))]
    for _ in range(_MAX_STEPS):
        if not stack:
            return
        leg, depth, pending = stack.pop()
        del path[depth:]
        while visited and next(reversed(visited.values())) >= depth:
            visited.popitem()
        location = territory.elements[leg.span].location
        same_yard = bool(path and location and territory.elements[path[-1].span].location == location)
        if (not same_yard and (location or leg.span) in visited) or any(not leads_to[i](leg) for i in pending):
            continue
        visited.setdefault(location or leg.span, depth)
        path.append(leg)
        if leg.span == target:
            yield tuple(path)
            continue
        pending = frozenset(i for i in pending if all(place.span != leg.span for place in wanted[i]))
        onward = territory.onward(leg)
        # The main road, unless the loop was asked for.
        asked = [step for step in onward if step.span.road is Road.LOOP and step.span in loops]
        steps = asked or [step for step in onward if step.span.road is not Road.LOOP]
        if asked and any(step.span.road is Road.MAIN and step.span in loops for step in onward):
            steps = list(onward)
        stack += [(step, depth + 1, pending) for step in reversed(steps)]
    raise TooManyRoutes


def clearances(territory: Territory, route: Route) -> dict[str, int]:
    """Each location that the route leaves, with the index of its last leg there."""
    names = [territory.elements[span].location for span in route.elements]
    return {name: index for index, name in enumerate(names[:-1]) if name and name != names[index + 1]}
