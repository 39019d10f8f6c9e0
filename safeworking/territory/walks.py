"""Walks over the track: what a length covers, what lies beyond, and the way between."""

import heapq
from collections.abc import Collection
from itertools import count

from safeworking.territory.corridors import leading_into
from safeworking.territory.layout import Territory
from safeworking.territory.track import Leg, Span


def reach(territory: Territory, leg: Leg, metre: int, distance: int, held: Collection[Span] | None = None) -> set[Span]:
    """This element, and those within `distance` ahead of a point in it, down every branch."""
    return {reached.span for reached in _spare(territory, leg, metre, distance, held)}


def _spare(territory: Territory, leg: Leg, metre: int, distance: int, held: Collection[Span] | None) -> dict[Leg, int]:
    """For each leg reached, how much of the distance is left at its end."""
    spare = {leg: distance - abs(leg.exit - metre)}
    queue = [leg]
    while queue:
        current = queue.pop()
        if spare[current] <= 0:
            continue
        for step in territory.onward(current):
            left = spare[current] - step.span.length
            if (held is None or step.span in held) and (step not in spare or left > spare[step]):
                spare[step] = left
                queue.append(step)
    return spare


def lies_ahead(
    territory: Territory,
    leg: Leg,
    metre: int,
    span: Span,
    point: int | None,
    held: Collection[Span] | None = None,
) -> bool:
    """Whether a point, or with no `point` a whole road, is strictly ahead of `metre` on `leg`."""
    if span == leg.span:
        return point is not None and leg.distance(metre, point) > 0
    leads_there = leading_into(territory, [span])
    found, queue = set(), [leg]
    while queue:
        for step in filter(leads_there, territory.onward(queue.pop())):
            if step not in found and (held is None or step.span in held):
                if step.span == span:
                    return True
                found.add(step)
                queue.append(step)
    return False


def distance_ahead(
    territory: Territory, leg: Leg, metre: int, span: Span, point: int | None, most: int = 10**8
) -> int | None:
    """How far ahead a point is, or with no `point` a road's far end. None if it is not ahead within `most`."""
    # A metre further, so that a point on an edge is found in the element beyond it too.
    spare = _spare(territory, leg, metre, most + 1, None)
    steps = (step for step in (Leg(span, True), Leg(span, False)) if step in spare)
    distances = (most + 1 - spare[step] - (0 if point is None else abs(step.exit - point)) for step in steps)
    return min((distance for distance in distances if 0 <= distance <= most), default=None)


def open_way(territory: Territory, leg: Leg, stops: Collection[Span]) -> Span | None:
    """A way out from this leg that meets none of the stops, named by the last branch that it took."""
    seen, queue = {leg}, [(leg, leg.span)]
    while queue:
        current, branch = queue.pop()
        if current.span in stops:
            continue
        onward = territory.onward(current)
        sections = [step for step in onward if territory.elements[step.span].location is None]
        if not onward:
            return branch
        queue += [(step, step.span if len(sections) > 1 else branch) for step in onward if step not in seen]
        seen.update(onward)
    return None


def ways_round(territory: Territory, own: Collection[Span], targets: Collection[Span]) -> set[Span]:
    """What lies on every way out of `own` that leads on to a target, with no reversal and without coming back."""
    queue = [step for span in own for down in (True, False) for step in territory.onward(Leg(span, down))]
    reached: set[Leg] = set()
    while queue:
        if (leg := queue.pop()) not in reached and leg.span not in own:
            reached.add(leg)
            queue += [] if leg.span in targets else territory.onward(leg)
    on_the_way = {leg for leg in reached if leg.span in targets}
    while more := {leg for leg in reached - on_the_way if not on_the_way.isdisjoint(territory.onward(leg))}:
        on_the_way |= more
    return {leg.span for leg in on_the_way}


def other_roads(territory: Territory, own: Collection[Span], beyond: Collection[Span]) -> set[Span]:
    """What came from one throat of a yard, and is beyond its own track at the other, may have taken either road."""
    yards = {yard.entry.name: yard for span in beyond if span not in own and (yard := territory.location_of(span))}
    passed = (each for each in yards.values() if sum(span in own for span in each.throats) == 1)
    through = (each for each in passed if all(span in own or span in beyond for span in each.throats))
    return {road for each in through for road in each.roads if road not in own}


def way_between(territory: Territory, own: Collection[Span], target: Span) -> set[Span]:
    """The target, and what lies on the shortest way to it from `own`, with both roads of a loop."""
    order = count()
    queue: list[tuple[int, int, Span, tuple[Span, ...]]] = [(0, next(order), target, (target,))]
    seen = set()
    while queue:
        distance, _, span, way = heapq.heappop(queue)
        if span in own:
            passed = [step for step in way[1:] if step not in own]
            yards = [(step, territory.location_of(step)) for step in passed]
            roads = (road for step, yard in yards if yard and step in yard.roads for road in yard.roads)
            # From one road to the other, it may have gone by either throat.
            here = territory.location_of(target)
            throats = here.throats if here and passed and {span, target} == set(here.roads) else ()
            return {target, *passed, *roads, *throats}
        if span not in seen:
            seen.add(span)
            for down in (True, False):
                for leg in territory.onward(Leg(span, down)):
                    cost = 0 if leg.span in own else leg.span.length
                    heapq.heappush(queue, (distance + cost, next(order), leg.span, (*way, leg.span)))
    return {target}
