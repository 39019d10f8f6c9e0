"""A work party, which may be anywhere that its copy of an authority lets it be."""

from collections.abc import Iterator
from typing import Self

from attrs import evolve, frozen

from safeworking.verification.search.world.actors import Actor
from safeworking.verification.search.world.rails import Rails


@frozen(cache_hash=True, kw_only=True)
class Party(Actor):
    on_track: bool = False

    def occupies(self, rails: Rails) -> int:
        copy = self.copy
        if copy is None or not self.on_track:
            return 0
        route = copy.route(rails)
        exits = [rails.exit(step) for step in route]
        if copy.worksite and copy.rear in exits[:-1]:
            # It keeps to the worksite's side of the rear that it read back.
            cut = exits.index(copy.rear) + 1
            route = route[cut:] if self.worksite(rails) & rails.mask(route[cut:]) else route[:cut]
        beside = {(rails.piece(step).location, bool(rails.piece(step).road)) for step in route}
        roads = (step for step in rails.next if (rails.piece(step).location, True) in beside and rails.piece(step).road)
        return rails.mask((*route, *roads))

    def deeds(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        if self.on_track:
            yield f"The party of {self.name} leaves the track.", evolve(self, on_track=False)

    def worksite(self, rails: Rails) -> int:
        site = self.copy.worksite if self.copy else None
        return rails.mask(rails.route(*site)) if site else self.occupies(rails)

    def authorised(self, id: str) -> Self:
        return evolve(super().authorised(id), on_track=self.copy is not None)
