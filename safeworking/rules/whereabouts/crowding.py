"""Bodies that each fit where they are said to be, and are too long for it together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from attrs import evolve

from safeworking.rules.events import Overran
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.lengths import Length, total
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import consist_could_be_on, standing_against
from safeworking.rules.whereabouts.track_under import Found, lying, room_on
from safeworking.territory.stretches import elements_of, merged, runs_out, widened
from safeworking.territory.track import Span, Track, meets

# The length of all that is on each such road.
Crowds = Mapping[Span, Length]


def crowds(order: Order, placed: Iterable[tuple[Found, Length]], others: tuple[Train, ...]) -> Crowds:
    roads: dict[Span, list[Length]] = defaultdict(list)
    room: dict[Span, int] = {}
    for found, length in placed:
        if found.place.metre is None:
            roads[found.place.span].append(length)
            room[found.place.span] = room_on(order, found.place) or found.place.span.length
    for road, lengths in roads.items():
        lengths += [each.measure for each in others if meets([road], each.under)]
    return {road: total(each) for road, each in roads.items() if each[1:] and total(each).most > room[road]}


def crowded(state: State, mover: Train, found: Found, overfull: Crowds) -> Found:
    """Any of them could be the one that overhangs."""
    if found.place.metre is not None or (length := overfull.get(found.place.span)) is None:
        return found
    room = room_on(running(state, mover.number), found.place)
    cover = lying(state.territory, found.place, None, length.or_less(1), consist_could_be_on(state, mover), room)
    return evolve(found, under=merged(state.territory, found.under, cover), is_exact=False)


def squeezed_out(state: State, body: Train, length: int, under: Track) -> Iterator[Overran]:
    """At that length, it and those that stand against it cannot all be on their track. Any of them could overhang."""
    territory, beside = state.territory, standing_against(state, evolve(body, under=under))
    # One that has overrun is not where the record has it, so takes up no room there.
    others = [each for each in beside if not state.overran(each.number)]
    room = merged(territory, under, *(each.under for each in others))
    excess = length + sum(each.measure.least for each in others) - sum(span.length for span in room)
    if not others or excess <= 0 or length <= body.measure.least or runs_out(territory, room):
        return
    track = elements_of(territory, widened(territory, room, excess))
    closure = Closure(body.number, f"{body.place}, with a length of {length} m", track)
    yield Overran(closure)
    yield from (
        Overran(evolve(closure, train=each.number, cause=Cause.IN_TOW, taken_by=body.number)) for each in others
    )
