"""What the desk remembers of each train, authority and block."""

from attrs import Factory, define

from .railway import BOTH, Route, Spot, Track
from .reading import Command

NOTHING: Track = frozenset()


@define(eq=False)
class Train:
    number: str
    length: int
    loco: str
    head: Spot
    stood: Track  # the elements under it
    reserved: Track = NOTHING
    order: "Order | None" = None
    next: "Order | None" = None
    came: int = 0  # the way of its last movement, if that was on a Train Order
    rear: tuple[Spot, int] | None = None  # with the way that it was going
    ahead_of: dict["Toa", int] = Factory(dict)  # each TOA that is behind it, with the way that leads on
    disabled: bool = False
    vehicles: bool = False  # left by a shunt, with no locomotive; their length is 0 if it is not known
    closed: Track = NOTHING  # by its overruns
    overran: bool = False
    gone: bool = False

    @property
    def held(self) -> Track:
        return self.stood.union(self.reserved, *(order.track for order in (self.order, self.next) if order))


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
    assists: list[Train]
    speeds: list[str]
    conditions: list[str]
    unadvised: set[str] = Factory(set)
    may_depart: bool = False

    @property
    def ways(self) -> tuple[int, ...]:
        return (self.route.way,) if self.kind == "to" else BOTH
