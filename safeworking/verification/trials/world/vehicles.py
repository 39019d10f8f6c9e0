"""Vehicles on the rails, coupled into consists."""

from collections.abc import Collection, Iterator

from attrs import define, evolve, field

from safeworking.verification.trials.world.stretches import Stretch, between, joined, turned


@define(eq=False)
class Cut:
    """Vehicles that stay together, and the name under which the desk was last told of them."""

    name: str
    length: int
    # Every name that they have had.
    names: frozenset[str] = frozenset()
    # The orders under which they have been moved.
    moved_on: frozenset[str] = frozenset()
    # The train that has lost them, and has yet to say so.
    lost_by: str = ""

    def rename(self, name: str) -> None:
        self.name, self.names = name, self.names | {self.name}

    def is_among(self, names: Collection[str]) -> bool:
        return self.name in names or not self.names.isdisjoint(names)


@define(eq=False)
class Consist:
    """`lies` and `cuts` both run from tail to head."""

    lies: Stretch
    cuts: list[Cut]
    # The trains whose crews are aboard.
    crews: set[str] = field(factory=set)

    @property
    def length(self) -> int:
        return sum(cut.length for cut in self.cuts)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(cut.name for cut in self.cuts))

    def turn(self) -> None:
        self.lies, self.cuts = turned(self.lies), self.cuts[::-1]

    def each_cut(self) -> Iterator[tuple[Cut, int]]:
        """With its distance from the tail."""
        offset = 0
        for cut in self.cuts:
            yield cut, offset
            offset += cut.length

    def under(self, names: Collection[str]) -> Stretch:
        """Where those vehicles lie, or nothing if others come between them."""
        found = [(offset, offset + cut.length) for cut, offset in self.each_cut() if cut.name in names]
        is_unbroken = found and found[-1][1] - found[0][0] == sum(end - start for start, end in found)
        return between(self.lies, found[0][0], found[-1][1]) if is_unbroken else ()

    def parts_of(self, name: str) -> Stretch:
        """Where those vehicles lie, even if others come between them."""
        if all(cut.name == name for cut in self.cuts):
            return self.lies
        runs = (between(self.lies, at, at + cut.length) for cut, at in self.each_cut() if cut.name == name)
        return tuple(part for run in runs for part in run)

    def couple(self, ahead: "Consist") -> None:
        self.lies, self.cuts = joined(self.lies, ahead.lies), self.cuts + ahead.cuts
        self.crews |= ahead.crews

    def uncouple(self, at: int) -> "Consist":
        """Drops the first `at` metres, with any crew that has no vehicles left ahead."""
        total, behind, ahead = self.length, [], []
        for cut, offset in self.each_cut():
            behind += [evolve(cut, length=min(cut.length, at - offset))] if offset < at else []
            ahead += [evolve(cut, length=min(cut.length, offset + cut.length - at))] if offset + cut.length > at else []
        dropped = Consist(between(self.lies, 0, at), behind, self.crews - {cut.name for cut in ahead})
        self.lies, self.cuts, self.crews = between(self.lies, at, total), ahead, self.crews - dropped.crews
        return dropped
