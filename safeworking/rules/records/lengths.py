"""How long a train, or some vehicles, could be."""

from collections.abc import Iterable

from attrs import evolve, frozen


@frozen(cache_hash=True)
class Split:
    """Some metres that were shared out, nobody said how. `by` is the order or the vehicles that did it."""

    by: str
    metres: int


@frozen(cache_hash=True)
class Length:
    """In metres. A `least` of 0 is for vehicles that may all have been counted elsewhere."""

    least: int
    most: int
    share_of: Split | None = None

    @classmethod
    def exactly(cls, metres: int) -> "Length":
        return cls(metres, metres)

    @property
    def is_known(self) -> bool:
        return self.least == self.most

    def or_less(self, least: int = 0) -> "Length":
        return evolve(self, least=least)

    def within(self, split: Split, least: int) -> "Length":
        return Length(least, min(self.most, split.metres), split)

    def __str__(self) -> str:
        return f"{self.most} m" if self.is_known else f"up to {self.most} m"


def total(lengths: Iterable[Length]) -> Length:
    """Shares that come together again are no longer than what was shared out."""
    shares: dict[Split | None, int] = {}
    least = 0
    for each in lengths:
        shares[each.share_of] = shares.get(each.share_of, 0) + each.most
        least += each.least
    most = sum(min(metres, split.metres) if split else metres for split, metres in shares.items())
    return Length(min(least, most), most, next(iter(shares)) if len(shares) == 1 else None)
