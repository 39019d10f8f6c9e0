"""What happened. The journal stores these by class and field name, so neither may be renamed."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from attrs import field, frozen

from safeworking.rules.records.authorities import Assurance, Occupancy, Order, Protection, Relief
from safeworking.rules.records.bodies import Closure, Rear, Train
from safeworking.rules.records.codes import Seal
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.notices import Block, Restriction
from safeworking.rules.records.state import Offer
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Basis, Claim
from safeworking.territory.places import Place
from safeworking.territory.survey import Survey
from safeworking.territory.track import Track


@frozen
class Event:
    pass


# A rule yields each check in turn (None if it passed), and then the events.
Ruling = Iterator[Refusal | Event | None]


@frozen
class ClaimAdmitted(Event):
    claim: Claim
    grounds: Mapping[str, Basis] = field(factory=dict)


@frozen
class ClaimNarrowed(Event):
    holder: str
    track: Track


@frozen
class ClaimPassed(Event):
    donors: tuple[str, ...]
    heir: Claim


@frozen
class ClaimEnded(Event):
    holder: str


@frozen
class TrainEntered(Event):
    train: Train


@frozen
class TrainChanged(Event):
    """A step in the train's lifecycle."""

    train: str
    trigger: str


@frozen
class TrainLocated(Event):
    train: str
    place: Place
    under: Track
    down: bool | None = None
    doubt: Track | None = None
    trails_out: bool = False


@frozen
class TrainBounded(Event):
    """Where it could be, with no new word of its place."""

    train: str
    under: Track
    down: bool | None = None
    doubt: Track | None = None


@frozen
class TrainAmended(Event):
    train: str
    number: str
    length: int
    loco: str
    bounds: Length | None = None


@frozen
class RearRecorded(Event):
    train: str
    rear: Rear | None


@frozen
class OrderCompiled(Event):
    order: Order


@frozen
class OccupancyCompiled(Event):
    occupancy: Occupancy


@frozen
class Assured(Event):
    id: str
    assurances: tuple[Assurance, ...]


@frozen
class Agreed(Event):
    id: str
    areas: tuple[str, ...]


@frozen
class Sealed(Event):
    id: str
    seals: Mapping[str, Seal]


@frozen
class Advanced(Event):
    """A step in the authority's lifecycle."""

    id: str
    trigger: str


@frozen
class DepartureAuthorised(Event):
    id: str


@frozen
class Restricted(Event):
    restriction: Restriction


@frozen
class RestrictionMissed(Event):
    id: str
    restriction: str


@frozen
class RestrictionAdvised(Event):
    id: str
    restriction: str


@frozen
class FellOverdue(Event):
    id: str


@frozen
class Overran(Event):
    closure: Closure


@frozen
class Reopened(Event):
    train: str


@frozen
class MayCollect(Event):
    """The order's train, or one that it names, has left these vehicles."""

    id: str
    vehicles: str


@frozen
class SeenInTow(Event):
    """A body that the order names is reported away from where it stood, which only that order could explain."""

    id: str
    body: str


@frozen
class PilotReleased(Event):
    id: str


@frozen
class Lifted(Event):
    restriction: str


@frozen
class Blocked(Event):
    block: Block


@frozen
class Unblocked(Event):
    id: str


@frozen
class Extended(Event):
    id: str
    until: datetime


@frozen
class Protected(Event):
    id: str
    protection: tuple[Protection, ...]


@frozen
class Noted(Event):
    id: str
    subject: str
    text: str


@frozen
class ReliefNamed(Event):
    id: str
    relief: Relief


@frozen
class Relieved(Event):
    id: str


@frozen
class Overridden(Event):
    id: str
    officer: str
    second: str
    reason: str


@frozen
class CodeMissed(Event):
    id: str


@frozen
class DeskOffered(Event):
    offer: Offer


@frozen
class SummaryOutdated(Event):
    """The offers that are `spared` are of areas where nothing changed."""

    spared: tuple[str, ...] = ()


@frozen
class DeskAccepted(Event):
    offer: Offer


@frozen
class Adopted(Event):
    survey: Survey


KINDS = tuple(kind for kind in list(globals().values()) if isinstance(kind, type) and Event in kind.__bases__)
