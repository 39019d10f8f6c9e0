"""What crews and work parties have in common."""

from collections.abc import Iterator
from typing import Self

from attrs import evolve, frozen

from safeworking.verification.search.world.rails import Rails, Spot, Step, Where


@frozen(cache_hash=True)
class Copy:
    """An authority as its holder wrote it down, which may not be as it was dictated."""

    id: str
    start: Where
    end: Where
    readback: str
    via: tuple[Where, ...] = ()
    assist: tuple[str, ...] = ()
    joined: tuple[str, ...] = ()
    around: tuple[str, ...] = ()
    worksite: tuple[Spot, Spot] | None = None
    follows_on: bool = False
    yard: str | None = None
    rear: Spot | None = None
    in_force: bool = False

    @property
    def kind(self) -> str:
        return self.id.rstrip("0123456789")

    def route(self, rails: Rails) -> tuple[Step, ...]:
        if self.yard:
            return tuple(step for step in rails.next if rails.piece(step).location == self.yard)
        return rails.route(self.start, self.end, self.via)


@frozen(cache_hash=True, kw_only=True)
class Actor:
    name: str
    copy: Copy | None = None

    def deeds(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        """What it may do without asking, and how that leaves it."""
        raise NotImplementedError

    def occupies(self, rails: Rails) -> int:
        raise NotImplementedError

    def has_moved(self, since: "Actor") -> bool:
        return False

    def dictated(self, copy: Copy) -> Self:
        return evolve(self, copy=copy)

    def authorised(self, id: str) -> Self:
        return evolve(self, copy=evolve(self.copy, in_force=True)) if self.copy and self.copy.id == id else self

    def withdrawn(self, id: str) -> Self:
        return evolve(self, copy=None) if self.copy and self.copy.id == id else self
