"""Recognising, in the physical world, the things that must sometimes happen."""

from collections.abc import Iterator, Sequence
from itertools import permutations

from safeworking.verification.claims import Sometimes
from safeworking.verification.search.world.actors import Actor
from safeworking.verification.search.world.crews import Crew
from safeworking.verification.search.world.parties import Party
from safeworking.verification.search.world.rails import Rails, Stand


def witnessed(rails: Rails, actors: Sequence[tuple[Actor, int]]) -> Iterator[Sometimes]:
    """`actors` pairs each with the pieces that it occupies."""
    for (crew, mask), (other, other_mask) in permutations(actors, 2):
        if not (isinstance(crew, Crew) and crew.body and crew.order):
            continue
        if isinstance(other, Party) and crew.moving and crew.order.kind == "WTO" and mask & other_mask:
            yield Sometimes.WORK_TRAIN
        if isinstance(other, Crew) and other.body and other.order and _side_by_side(rails, crew, other):
            opposed = (crew.body.steps[-1] ^ other.body.steps[-1]) & 1
            if opposed and crew.place == crew.order.start and other.place == other.order.start:
                yield Sometimes.CROSS
        if len(crew.orders) == 2 and crew.moving and crew.body.steps[-1] not in crew.order.route(rails):
            yield Sometimes.RUN_THROUGH
        if crew.towing and crew.moving and crew.order.kind == "SO":
            yield Sometimes.RECOVERY


def _side_by_side(rails: Rails, a: Crew, b: Crew) -> bool:
    if not (isinstance(a.place, Stand) and isinstance(b.place, Stand)):
        return False
    return a.place.location == b.place.location and a.place.location not in rails.boundaries
