"""Who holds what. Everything that holds track is a claim in this one ledger.

Two claims are compatible if they do not overlap, belong to one train, or are a joint occupancy
listed in `JOINT_OCCUPANCY`. A claim is admitted once, and can then only narrow, end, or pass its
track to an heir. So safety is a property of pairs, whatever the size of the railway.

A joint is recorded between two holders when the later claim is admitted. It lapses when they stop
sharing track, and never helps to admit anything else.
"""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from functools import cached_property

from attrs import evolve, field, frozen

from safeworking.rules.records.changed_copies import including, without
from safeworking.territory.track import Extent, Track, extent, meets, within


class Use(StrEnum):
    STANDING = "standing train"
    RESERVATION = "reservation"
    TRAIN_ORDER = "Train Order"
    SPECIAL_ORDER = "Special Order"
    WORK_ORDER = "Work Train Order"
    SHUNT_ORDER = "Shunt Order"
    TOA = "Track Occupancy Authority"
    LPA = "Local Possession Authority"
    TWA = "Track Work Authority"
    VEHICLES = "vehicles"
    BLOCK = "block"


STILL = (Use.STANDING, Use.RESERVATION, Use.VEHICLES)
TWO_WAY = (Use.SPECIAL_ORDER, Use.WORK_ORDER, Use.SHUNT_ORDER)
WORKS = (Use.TOA, Use.LPA, Use.TWA)


class Basis(StrEnum):
    SECOND_TOA = "second TOA"
    JOINED = "joined"
    BEHIND = "behind"
    AROUND = "around"
    ASSIST = "assist"
    THROUGH = "through"
    ALONGSIDE = "alongside"
    LEFT = "left behind"
    FOUL = "may be foul"
    OVER_BLOCK = "over a block"


# For each basis: what one claim may be, and what the other may be.
JOINT_OCCUPANCY: Mapping[Basis, tuple[tuple[Use, ...], tuple[Use, ...]]] = {
    Basis.SECOND_TOA: ((Use.TOA,), (Use.TOA, Use.TWA)),
    Basis.JOINED: (WORKS, (*TWO_WAY, *STILL)),
    Basis.BEHIND: ((Use.TOA,), (Use.TRAIN_ORDER, *STILL)),
    Basis.AROUND: (WORKS, STILL),
    Basis.ASSIST: ((Use.RESERVATION,), (Use.SPECIAL_ORDER, *STILL)),
    Basis.THROUGH: ((Use.TWA,), (Use.TRAIN_ORDER, *STILL)),
    Basis.ALONGSIDE: (STILL, (*TWO_WAY, *STILL)),
    Basis.LEFT: ((Use.VEHICLES,), (Use.TRAIN_ORDER, *STILL)),
    Basis.FOUL: ((Use.VEHICLES,), (Use.TRAIN_ORDER, *STILL)),
    Basis.OVER_BLOCK: ((Use.BLOCK,), (*WORKS, *TWO_WAY, *STILL, Use.BLOCK)),
}

Grounds = Mapping[str, Basis]


@frozen(cache_hash=True)
class Claim:
    """`holder` is the id of an authority, a block or some vehicles, or the number of a train."""

    holder: str
    use: Use
    track: Track
    train: str | None = None

    @cached_property
    def extent(self) -> Extent:
        return extent(self.track)


class LedgerError(Exception):
    """A change would have given track to a claim without admitting it."""


def listed_joint(a: Use, b: Use, basis: Basis) -> bool:
    ones, others = JOINT_OCCUPANCY[basis]
    return (a in ones and b in others) or (b in ones and a in others)


def compatible(a: Claim, b: Claim, basis: Basis | None) -> bool:
    if a.train is not None and a.train == b.train:
        return True
    return not meets(a.track, b.track) or (basis is not None and listed_joint(a.use, b.use, basis))


def pair(a: str, b: str) -> tuple[str, str]:
    return (a, b) if a < b else (b, a)


@frozen
class Ledger:
    claims: Mapping[str, Claim] = field(factory=dict)
    joints: Mapping[tuple[str, str], Basis] = field(factory=dict)

    def basis(self, a: str, b: str) -> Basis | None:
        return self.joints.get(pair(a, b))

    def sharing(self, holder: str) -> Grounds:
        """Those with whom this holder is in joint occupancy."""
        return {a if b == holder else b: basis for (a, b), basis in self.joints.items() if holder in (a, b)}

    def near(self, track: Track) -> list[Claim]:
        """Every claim that meets this track, and a few more. It spares the rest the full comparison."""
        low, high, lines = extent(track)
        return [
            claim
            for claim in self.claims.values()
            if (far := claim.extent)[0] < high and low < far[1] and not lines.isdisjoint(far[2])
        ]

    def over(self, track: Track) -> Iterator[Claim]:
        return (claim for claim in self.near(track) if meets(claim.track, track))

    def clashes(self, claim: Claim, grounds: Grounds) -> list[Claim]:
        """The claims that stand in the way of this one."""
        others = (other for other in self.near(claim.track) if other.holder != claim.holder)
        return [other for other in others if not compatible(claim, other, grounds.get(other.holder))]

    def admit(self, claim: Claim, grounds: Grounds) -> "Ledger":
        if claim.holder in self.claims:
            raise LedgerError(f"{claim.holder} already has a claim")
        joints = {
            pair(claim.holder, other): basis
            for other, basis in grounds.items()
            if other in self.claims and meets(claim.track, self.claims[other].track)
        }
        return Ledger(including(self.claims, claim.holder, claim), {**self.joints, **joints})

    def end(self, holder: str) -> "Ledger":
        return Ledger(
            without(self.claims, holder),
            {holders: basis for holders, basis in self.joints.items() if holder not in holders},
        )

    def narrow(self, holder: str, track: Track) -> "Ledger":
        return self.pass_on((holder,), evolve(self.claims[holder], track=track))

    def pass_on(self, donors: tuple[str, ...], heir: Claim) -> "Ledger":
        """End the donors, and give some of their track to an heir. It inherits the first donor's joints first."""
        if not within(heir.track, tuple(span for donor in donors for span in self.claims[donor].track)):
            raise LedgerError(f"{heir.holder} would gain track that {', '.join(donors)} did not hold")
        ledger = self
        grounds: dict[str, Basis] = {}
        for donor in donors:
            grounds = {**self.sharing(donor), **grounds}
            ledger = ledger.end(donor)
        return ledger.admit(heir, grounds)
