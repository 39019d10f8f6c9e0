"""What the desk knows. It is immutable, and holds only what is live."""

from collections.abc import Mapping
from datetime import datetime
from enum import StrEnum

from attrs import field, frozen

from safeworking.rules.records.codes import Seal
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.track.ledger import Ledger, Use
from safeworking.territory.layout import Territory
from safeworking.territory.places import Km, Place, between
from safeworking.territory.routes import Limits, Route
from safeworking.territory.track import Leg, Span, Track, across_all_roads

PREFIXES = {
    Use.TRAIN_ORDER: "TO",
    Use.SPECIAL_ORDER: "SO",
    Use.WORK_ORDER: "WTO",
    Use.SHUNT_ORDER: "SH",
    Use.TOA: "TOA",
    Use.LPA: "LPA",
    Use.TWA: "TWA",
}
RESTRICTION, CONDITION, BLOCK, VEHICLES = "TSR", "CAN", "BLK", "VEH"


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


@frozen
class Restriction:
    """A speed restriction, or with no speed, a Condition Affecting the Network."""

    id: str
    start: Km
    end: Km
    track: Track
    speed: int | None
    reason: str

    @property
    def limits(self) -> str:
        return between(self.start, self.end)

    def __str__(self) -> str:
        return f"{f'{self.speed} km/h ' if self.speed else ''}from {self.limits}: {self.reason}"


@frozen
class Block:
    id: str
    limits: str
    reason: str


@frozen
class Relief:
    """Whoever is taking an authority over, and the codes that will then be its own."""

    name: str
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)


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
    # The blocks that it may pass over.
    over: tuple[str, ...] = ()
    relief: Relief | None = None
    # Who overrode its codes, and why.
    overridden: str | None = None
    # The control areas whose desks have agreed to it.
    agreed: tuple[str, ...] = ()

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
    advised: tuple[Restriction, ...] = ()
    may_depart: bool = False
    unpiloted: bool = False
    # The live Train Order that this one follows on from.
    after: str | None = None
    # For a Shunt Order, every element of its yard.
    yard: Track = ()
    # Vehicles that its train left on another road, and that may be foul of its route.
    foul: tuple[str, ...] = ()
    # Its route comes round to an element that the train has been in.
    laps: bool = False
    # Where its train could have been when it was compiled. A point there may be passed again, a lap later.
    set_out_from: Track = ()
    # Those that it names, and that have been reported away from where they stood.
    seen_in_tow: tuple[str, ...] = ()

    @property
    def pieces(self) -> Track:
        """The metres between its limits."""
        return self.yard or self.limits.route.pieces

    @property
    def elements(self) -> Track:
        return self.yard or self.limits.route.elements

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


@frozen
class Protection:
    """Track signals or an absolute signal, on one side of a worksite."""

    at: Km
    absolute: bool
    side: int
    distance: int


@frozen(kw_only=True, cache_hash=True)
class Occupancy(Authority):
    """A TOA, an LPA or a TWA. `site` is the worksite, which is all of it unless `worksite` was stated."""

    holder: str
    until: datetime
    site: Route
    worksite: tuple[Km, Km] | None = None
    work: str | None = None
    behind: Behind | None = None
    around: tuple[str, ...] = ()
    overdue: bool = False
    wrong_direction: bool = False
    protection: tuple[Protection, ...] = ()
    adjacent: str | None = None
    progress: str | None = None
    # Trains that have passed its worksite and may not return.
    passed: tuple[str, ...] = ()
    # Behind a train, the part of its limits that is behind the rear.
    kept_to: Track = ()

    @property
    def ground(self) -> Track:
        """The worksite, across all roads."""
        return across_all_roads(self.site.pieces) or self.site.pieces

    @property
    def party(self) -> str:
        return self.holder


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


@frozen
class Offer:
    """A handover of the desk that has yet to be accepted."""

    outgoing: str
    incoming: str
    outdated: bool = False
    areas: tuple[str, ...] = ()


@frozen
class State:
    territory: Territory = field(eq=lambda territory: territory.survey)
    ledger: Ledger = field(factory=Ledger)
    trains: Mapping[str, Train] = field(factory=dict)
    orders: Mapping[str, Order] = field(factory=dict)
    occupancies: Mapping[str, Occupancy] = field(factory=dict)
    restrictions: Mapping[str, Restriction] = field(factory=dict)
    blocks: Mapping[str, Block] = field(factory=dict)
    closures: tuple[Closure, ...] = ()
    wrong_codes: Mapping[str, int] = field(factory=dict)
    offers: Mapping[str, Offer] = field(factory=dict)
    # The last number used for each prefix, and the numbers of the last trains to have gone.
    counts: Mapping[str, int] = field(factory=dict)
    gone: tuple[str, ...] = ()
    # The ids in `orders` again, by train, so that finding a train's order does not mean reading them all.
    ordered: Mapping[str, tuple[str, ...]] = field(factory=dict)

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

    def orders_of(self, train: str) -> list[Order]:
        return [self.orders[id] for id in self.ordered.get(train, ())]

    def order_of(self, train: str) -> Order | None:
        """The order that it is on now."""
        for id in self.ordered.get(train, ()):
            if not self.orders[id].after:
                return self.orders[id]
        return None

    def next_of(self, train: str) -> Order | None:
        for id in self.ordered.get(train, ()):
            if self.orders[id].after:
                return self.orders[id]
        return None

    def overran(self, train: str) -> bool:
        return any(closure.train == train for closure in self.closures)

    def closed_for(self, train: str) -> set[Span]:
        return {span for each in self.closures if each.train == train for span in each.track}

    def is_astray(self, train: str) -> bool:
        """On its own account, and not only because a train that may be towing it has overrun."""
        return any(each.train == train and each.cause is not Cause.IN_TOW for each in self.closures)

    def rescuer_of(self, train: str) -> Order | None:
        return next((order for order in self.orders.values() if train in order.assisting), None)

    def track_of(self, holder: str) -> Track:
        claim = self.ledger.claims.get(holder)
        return claim.track if claim else ()

    def clock(self, moment: datetime) -> str:
        return f"{moment.astimezone(self.territory.zone):%H:%M}"
