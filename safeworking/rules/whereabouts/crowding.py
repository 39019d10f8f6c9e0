"""Bodies that are each said to be on one road, and are too long for it together."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from attrs import evolve

from safeworking.rules.journey import running
from safeworking.rules.lengths import Length, total
from safeworking.rules.state import Order, State, Train
from safeworking.rules.whereabouts.cover import Found, lying, room_on
from safeworking.rules.whereabouts.extent import consist_could_be_on
from safeworking.territory.stretches import merged
from safeworking.territory.track import Span, meets

# The length of all that is on each such road.
Crowds = Mapping[Span, Length]


def crowds(order: Order, placed: Iterable[tuple[Found, Length]], unmoved: tuple[Train, ...]) -> Crowds:
    roads: dict[Span, list[Length]] = defaultdict(list)
    room: dict[Span, int] = {}
    for found, length in placed:
        if found.place.metre is None:
            roads[found.place.span].append(length)
            room[found.place.span] = room_on(order, found.place) or found.place.span.length
    for road, lengths in roads.items():
        lengths += [each.measure for each in unmoved if meets([road], each.under)]
    return {road: total(each) for road, each in roads.items() if each[1:] and total(each).most > room[road]}


def crowded(state: State, mover: Train, found: Found, overfull: Crowds) -> Found:
    """Any of them could be the one that overhangs."""
    if found.place.metre is not None or (length := overfull.get(found.place.span)) is None:
        return found
    room = room_on(running(state, mover.number), found.place)
    cover = lying(state.territory, found.place, None, length.or_less(1), consist_could_be_on(state, mover), room)
    return evolve(found, under=merged(state.territory, found.under, cover), is_exact=False)
