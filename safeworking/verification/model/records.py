"""What the desk remembers of each train and authority."""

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
    came: int = 0  # the way of its last movement, if that was on a Train Order
    rear: tuple[Spot, int] | None = None  # with the way that it was going
    ahead_of: dict["Toa", int] = Factory(dict)  # each TOA that is behind it, with the way that leads on
    disabled: bool = False
    overran: bool = False
    gone: bool = False

    @property
    def held(self) -> Track:
        return self.stood | self.reserved | (self.order.track if self.order else NOTHING)


@define(eq=False, kw_only=True)
class Authority:
    kind: str  # to, so, wto or toa
    asked: Command
    route: Route
    track: Track  # for a TOA, the elements in which it has a metre
    joined: list["Toa"]
    id: str = ""
    state: str = "compiled"
    assured: set[str] = Factory(set)

    @property
    def live(self) -> bool:
        return self.state not in ("fulfilled", "cancelled")


@define(eq=False, kw_only=True)
class Toa(Authority):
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
    unadvised: set[str] = Factory(set)
    may_depart: bool = False

    @property
    def ways(self) -> tuple[int, ...]:
        return (self.route.way,) if self.kind == "to" else BOTH
