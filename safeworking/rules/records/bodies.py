"""A body is a train, or vehicles with no crew."""

from enum import StrEnum

from attrs import frozen

from safeworking.rules.records.lengths import Length
from safeworking.rules.records.lifecycle import Condition
from safeworking.territory.places import Place
from safeworking.territory.track import Leg, Track


@frozen(cache_hash=True)
class Rear:
    """The whole train has been reported past this point, travelling along `leg`."""

    leg: Leg
    metre: int


@frozen(cache_hash=True)
class Train:
    """Vehicles left behind are one of these too, with no locomotive."""

    number: str
    # As it is shown: a train at its longest, and vehicles as 0 unless it is known. Rules use `measure`.
    length: int
    loco: str
    place: Place
    # The metres that it could be covering, when it last stood without an order.
    under: Track
    # Whether it arrived at `place` travelling Down; None unless it came on a Train Order.
    down: bool | None = None
    rear: Rear | None = None
    condition: Condition = Condition.FIT
    bounds: Length | None = None
    # Unless None, it could be anywhere on `under`, and not just at `place`. It holds these elements only for that.
    doubt: Track | None = None
    # It has not moved since it came in at the end of a line, so any more of it is outside.
    trails_out: bool = False
    # How much longer it could be than a journal of format 1 has it.
    unmeasured: int = 0
    # Vehicles that came off a train where it stopped or broke, which may be on a grade.
    may_roll: bool = False

    @property
    def measure(self) -> Length:
        return self.bounds or Length(self.length, self.length + self.unmeasured)

    @property
    def disabled(self) -> bool:
        return self.condition is not Condition.FIT

    @property
    def called(self) -> str:
        return f"{'vehicles' if self.condition is Condition.VEHICLES else 'train'} {self.number}"

    def subject(self, one: str, many: str) -> str:
        """The start of a sentence, with whichever verb agrees."""
        return f"Train {self.number} {one}" if self.loco else f"Vehicles {self.number} {many}"


class Cause(StrEnum):
    REPORTED = "reported"
    IN_TOW = "in tow"  # of a train that was reported there
    DEPARTED = "departed"  # from its work, with no authority
    STORED = "stored"  # the journal left it on track that it does not hold
    BEYOND = "beyond"  # an order, whose crew may have left some of it out there


@frozen
class Closure:
    """Track where a train may be, against the record. It is a warning laid over claims, not a claim."""

    train: str
    place: str
    track: Track
    cause: Cause = Cause.REPORTED
    # For one in tow, the body whose report it was.
    taken_by: str = ""
    # It, or that body, was said to have moved with no authority.
    of_a_roll: bool = False
