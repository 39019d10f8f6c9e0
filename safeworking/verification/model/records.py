"""What the desk remembers of each body, authority and block."""

from attrs import Factory, define, frozen

from .ground import Ground, common, elements, merged, size, whole
from .railway import BOTH, Railway, Route, Spot, Track
from .reading import Command

NOTHING: Track = frozenset()


@frozen(eq=False)
class Length:
    least: int
    most: int
    part_of: "Length | None" = None

    @property
    def known(self) -> bool:
        return self.least == self.most


def total(lengths: list[Length]) -> Length:
    """Parts of one whole that come together again are no longer than that whole."""
    wholes = {each.part_of for each in lengths}
    sums = {whole: sum(each.most for each in lengths if each.part_of is whole) for whole in wholes}
    most = sum(min(parts, whole.most) if whole else parts for whole, parts in sums.items())
    return Length(min(most, sum(each.least for each in lengths)), most, wholes.pop() if len(wholes) == 1 else None)


@define(eq=False)
class Train:
    """Any body: vehicles too."""

    number: str
    length: Length
    loco: str
    head: Spot
    may_be: Ground  # the metres that it could be on
    stood: Track  # the elements held for it where it last stood
    reserved: Track = NOTHING
    order: "Order | None" = None
    next: "Order | None" = None
    came: int = 0  # the way of its last movement, if that was on a Train Order
    rear: tuple[Spot, int] | None = None  # with the way that it was going
    ahead_of: dict["Toa", int] = Factory(dict)  # each TOA that is behind it, with the way that leads on
    disabled: bool = False
    vehicles: bool = False  # left by a shunt, with no locomotive
    in_doubt: bool = False  # it could be in many places, so it may be established with no overrun
    astride: Track = NOTHING  # the loop by which it came, while it could be at either board of that yard
    doubted: Track = NOTHING  # held only because it could have been taken there
    left_by: "Train | None" = None  # while they share track with the train that shunted them there
    closed: Track = NOTHING  # by its overruns
    overran: bool = False
    dragged: bool = False  # its overrun is only that of a train which could be towing it
    only_towed: bool = False  # and each report that closed track for it was of the train whose order could move it
    ran_with: set["Train"] = Factory(set)  # the others for which the same report closed track
    ran_away: bool = False  # it has `rolled`, or was taken along by one that has, and its overrun still stands
    gone: bool = False

    def lies_on(self, ground: Ground) -> None:
        self.may_be, self.stood = ground, elements(ground)
        if self.reserved:
            self.reserved |= self.stood

    def place(self, ground: Ground) -> None:
        """It is known to be here, though not which way it faces. What was reserved only in doubt is freed."""
        self.reserved, self.doubted = self.reserved - self.doubted, NOTHING
        self.came, self.rear, self.in_doubt, self.astride = 0, None, False, NOTHING
        self.lies_on(ground)

    def lose_track(self) -> None:
        """It is in doubt, and holds wherever it could have been taken."""
        self.came, self.rear, self.in_doubt = 0, None, True
        self.doubted |= elements(self.may_be) - self.held
        self.lies_on(self.may_be)

    def may_have_rolled(self, ground: Ground) -> None:
        """It is in doubt, and also holds this until it is established."""
        self.came, self.rear, self.in_doubt = 0, None, True
        self.doubted |= elements(ground) - self.stood - self.reserved
        self.may_be, self.stood = merged(self.may_be, ground), self.stood | elements(ground)
        if self.reserved:
            self.reserved |= self.stood

    @property
    def could_be(self) -> Track:
        """The elements that it could be on, with those that are closed for it."""
        return elements(self.may_be) | self.closed

    @property
    def held(self) -> Track:
        return self.stood.union(self.reserved, *(order.track for order in (self.order, self.next) if order))


@frozen
class Runaway:
    """Where a runaway could be as a command began."""

    could_be: Track
    closed: Track


@frozen
class Stand:
    """Where a body stood, whatever is reported of it afterward."""

    ground: Ground
    km: Spot | None  # only if it was recorded at a km, and not in doubt
    length: Length
    vehicles: bool
    head_known: bool

    @classmethod
    def of(cls, body: Train) -> "Stand":
        km = None if body.in_doubt or body.head.x is None else body.head
        return cls(body.may_be, km, body.length, body.vehicles, bool(body.came))

    def could_be_an_end(self, spot: Spot) -> bool:
        x = self.km.x if self.km else None
        if self.vehicles or x is None or spot.x is None or spot.x == x:
            return True
        return self.length.least <= abs(spot.x - x) <= self.length.most

    def has_moved_to_road(self, railway: Railway, spot: Spot, least: int) -> bool:
        """Whether this is a road that it could not be on without moving from its km."""
        if not self.km or spot.x is not None:
            return False
        if self.head_known and all(each.element is not spot.element for each in railway.touching(self.km)):
            return True
        road = whole([spot.element])
        return size(common(road, self.ground)) < min(least, self.length.least, size(road))


@define(eq=False)
class Block:
    route: Route
    live: bool = True


@define(eq=False)
class Restriction:
    track: Track
    speed: str  # empty for a condition
    live: bool = True


@define(eq=False, kw_only=True)
class Authority:
    kind: str  # to, so, wto, sh, toa or lpa
    asked: Command
    route: Route
    track: Track  # for a TOA, the elements in which it has a metre
    joined: list["Toa"]
    id: str = ""
    state: str = "compiled"
    assured: set[str] = Factory(set)
    wrong_codes: int = 0

    @property
    def live(self) -> bool:
        return self.state not in ("fulfilled", "cancelled")


@define(eq=False, kw_only=True)
class Toa(Authority):
    """An LPA too: it differs only in what may share its track."""

    until: int
    worksite: list[Spot]
    rear: Spot | None
    trains: list[Train]  # those that it is behind or around


@define(eq=False, kw_only=True)
class Order(Authority):
    train: Train
    origin: Spot
    assists: list[Train]  # the bodies that it names
    moves: list[Train]  # those of them that it could move
    speeds: list[str]
    conditions: list[str]
    unadvised: set[str] = Factory(set)
    advised: list[str] = Factory(list)  # speeds and conditions that were added later, and may be read back
    may_depart: bool = False
    found_on: Track = NOTHING  # under each body that was established partly outside this shunt, and within its reach
    met_in: Track = NOTHING  # each element in which a body that it could move may have come to meet it
    before: dict[Train, Ground] = Factory(dict)  # where each body could be until it came into force
    stands: dict[Train, Stand] = Factory(dict)  # its train's as it was compiled, and another's until it could be moved
    seen_away: set[Train] = Factory(set)  # bodies that could be in tow, and were reported away from where they stood

    @property
    def ways(self) -> tuple[int, ...]:
        return (self.route.way,) if self.kind == "to" else BOTH
