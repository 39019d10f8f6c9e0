"""What the desk knows. It is immutable, and holds only what is live."""

from collections.abc import Mapping
from datetime import datetime
from enum import StrEnum

from attrs import field, frozen

from safeworking.rules.codes import Seal
from safeworking.rules.ledger import Ledger, Use
from safeworking.rules.lifecycle import Condition, Status
from safeworking.territory.layout import Territory
from safeworking.territory.places import Km, Place, between
from safeworking.territory.routes import Limits, Route
from safeworking.territory.track import Leg, Track

PREFIXES = {Use.TRAIN_ORDER: "TO", Use.SPECIAL_ORDER: "SO", Use.WORK_ORDER: "WTO", Use.TOA: "TOA"}
RESTRICTION = "TSR"


class Assurance(StrEnum):
    COMMUNICATION = "communication"
    OBSTRUCTIONS = "obstructions"
    ADVISED = "advised"
    CAN = "can"
    PROTECTED = "protected"
    ARRANGEMENTS = "arrangements"


@frozen(cache_hash=True)
class Rear:
    """The whole train has been reported past this point, travelling along `leg`."""

    leg: Leg
    metre: int


@frozen(cache_hash=True)
class Train:
    number: str
    length: int
    loco: str
    place: Place
    # The elements that it could be covering, when it last stood without an order.
    under: Track
    # Whether it arrived at `place` travelling Down; None unless it came on a Train Order.
    down: bool | None = None
    rear: Rear | None = None
    condition: Condition = Condition.FIT

    @property
    def disabled(self) -> bool:
        return self.condition is not Condition.FIT


@frozen
class Restriction:
    id: str
    start: Km
    end: Km
    track: Track
    speed: int
    reason: str

    @property
    def limits(self) -> str:
        return between(self.start, self.end)


@frozen(kw_only=True, cache_hash=True)
class Authority:
    id: str
    use: Use
    limits: Limits
    # The TOAs whose supplementary codes were quoted for it.
    joined: tuple[str, ...] = ()
    status: Status = Status.COMPILED
    assured: tuple[Assurance, ...] = ()
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)

    @property
    def party(self) -> str:
        raise NotImplementedError


@frozen(kw_only=True, cache_hash=True)
class Order(Authority):
    train: str
    stood: Place
    # The train may now be led from its other end.
    turns: bool = False
    speeds: tuple[Restriction, ...] = ()
    assisting: tuple[str, ...] = ()
    pilot: str | None = None
    reason: str | None = None
    instructions: str | None = None
    unadvised: tuple[str, ...] = ()
    may_depart: bool = False

    @property
    def party(self) -> str:
        return self.train

    @property
    def two_way(self) -> bool:
        return self.use is not Use.TRAIN_ORDER


@frozen
class Behind:
    train: str
    rear: Km


@frozen(kw_only=True, cache_hash=True)
class Occupancy(Authority):
    """A Track Occupancy Authority. `site` is the worksite, which is all of it unless `worksite` was stated."""

    holder: str
    until: datetime
    site: Route
    worksite: tuple[Km, Km] | None = None
    work: str | None = None
    behind: Behind | None = None
    around: tuple[str, ...] = ()
    overdue: bool = False

    @property
    def party(self) -> str:
        return self.holder


@frozen
class Closure:
    """Track where a train may be, against the record. It is a warning laid over claims, not a claim."""

    train: str
    place: str
    track: Track


@frozen
class State:
    territory: Territory = field(eq=lambda territory: territory.survey)
    ledger: Ledger = field(factory=Ledger)
    trains: Mapping[str, Train] = field(factory=dict)
    orders: Mapping[str, Order] = field(factory=dict)
    occupancies: Mapping[str, Occupancy] = field(factory=dict)
    restrictions: Mapping[str, Restriction] = field(factory=dict)
    closures: tuple[Closure, ...] = ()
    # The last number used for each prefix, and the numbers of trains that have gone.
    counts: Mapping[str, int] = field(factory=dict)
    gone: frozenset[str] = frozenset()

    @property
    def authorities(self) -> tuple[Order | Occupancy, ...]:
        return (*self.orders.values(), *self.occupancies.values())

    def live(self, id: str) -> Order | Occupancy | None:
        return self.orders.get(id) or self.occupancies.get(id)

    def next_id(self, prefix: str) -> str:
        return f"{prefix}{self.counts.get(prefix, 0) + 1}"

    def was_used(self, id: str) -> bool:
        prefix = id.rstrip("0123456789")
        number = id[len(prefix) :]
        return number[:1] not in ("", "0") and int(number) <= self.counts.get(prefix, 0)

    def order_of(self, train: str) -> Order | None:
        return next((order for order in self.orders.values() if order.train == train), None)

    def rescuer_of(self, train: str) -> Order | None:
        return next((order for order in self.orders.values() if train in order.assisting), None)

    def track_of(self, holder: str) -> Track:
        claim = self.ledger.claims.get(holder)
        return claim.track if claim else ()

    def clock(self, moment: datetime) -> str:
        return f"{moment.astimezone(self.territory.zone):%H:%M}"
