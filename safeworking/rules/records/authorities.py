"""The particulars of each kind of authority. Its steps and guards are in `rules/authorities/`.

    Authority
      Order
        TrainOrder
        TwoWayOrder
          AlternativeOrder: SpecialOrder, WorkTrainOrder
          ShuntOrder
      Occupancy: Toa, Lpa, Twa

A kind carries only its own fields. A few questions can be asked of any, and a kind without the field answers "none".
"""

from collections.abc import Mapping
from datetime import datetime
from enum import StrEnum
from typing import ClassVar

from attrs import field, frozen

from safeworking.rules.records.codes import Seal
from safeworking.rules.records.lifecycle import Custody, Departure, Pilotage, Status, Timing
from safeworking.rules.records.notices import Restriction
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km, Place
from safeworking.territory.routes import Limits, Route
from safeworking.territory.track import Track, across_all_roads

PREFIXES = {
    Use.TRAIN_ORDER: "TO",
    Use.SPECIAL_ORDER: "SO",
    Use.WORK_ORDER: "WTO",
    Use.SHUNT_ORDER: "SH",
    Use.TOA: "TOA",
    Use.LPA: "LPA",
    Use.TWA: "TWA",
}


class Assurance(StrEnum):
    COMMUNICATION = "communication"
    OBSTRUCTIONS = "obstructions"
    ADVISED = "advised"
    CAN = "can"
    PROTECTED = "protected"
    ARRANGEMENTS = "arrangements"


@frozen
class Relief:
    """Whoever is taking an authority over, and the codes that will then be its own."""

    name: str
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)


@frozen(kw_only=True, cache_hash=True)
class Authority:
    use: ClassVar[Use]
    id: str
    limits: Limits
    status: Status = Status.COMPILED
    assured: tuple[Assurance, ...] = ()
    seals: Mapping[str, Seal] = field(factory=dict, hash=False)
    relief: Relief | None = None
    # Who overrode its codes, and why.
    overridden: str | None = None
    # The control areas whose desks have agreed to it.
    agreed: tuple[str, ...] = ()

    @property
    def party(self) -> str:
        raise NotImplementedError

    @property
    def bodies(self) -> tuple[str, ...]:
        """The trains and vehicles on whose recorded places it relies."""
        raise NotImplementedError

    @property
    def joined(self) -> tuple[str, ...]:
        """The work whose supplementary codes were quoted for it."""
        return ()

    @property
    def over(self) -> tuple[str, ...]:
        """The blocks that it may pass over."""
        return ()

    @property
    def custody(self) -> Custody:
        return Custody.BEING_HANDED_OVER if self.relief else Custody.SETTLED


@frozen(kw_only=True, cache_hash=True)
class Order(Authority):
    two_way: ClassVar[bool]
    train: str
    stood: Place
    joined: tuple[str, ...] = ()
    speeds: tuple[Restriction, ...] = ()
    instructions: str | None = None
    unadvised: tuple[str, ...] = ()
    advised: tuple[Restriction, ...] = ()
    # Where its train could have been when it was compiled. A point there may be passed again, a lap later.
    set_out_from: Track = ()

    @property
    def party(self) -> str:
        return self.train

    @property
    def bodies(self) -> tuple[str, ...]:
        return (self.train, *self.assisting)

    @property
    def after(self) -> str | None:
        """The live Train Order that this one follows on from."""
        return None

    @property
    def assisting(self) -> tuple[str, ...]:
        """The other bodies that it names."""
        return ()

    @property
    def yard(self) -> Track:
        """Every element of the yard that it shunts."""
        return ()

    @property
    def pieces(self) -> Track:
        """The metres between its limits."""
        return self.yard or self.limits.route.pieces

    @property
    def elements(self) -> Track:
        return self.yard or self.limits.route.elements


@frozen(kw_only=True, cache_hash=True)
class TrainOrder(Order):
    use: ClassVar[Use] = Use.TRAIN_ORDER
    two_way: ClassVar[bool] = False
    after: str | None = None
    # The train may now be led from its other end.
    turns: bool = False
    # Vehicles that its train left on another road, and that may be foul of its route.
    foul: tuple[str, ...] = ()
    # Its route comes round to an element that the train has been in.
    laps: bool = False


@frozen(kw_only=True, cache_hash=True)
class TwoWayOrder(Order):
    two_way: ClassVar[bool] = True
    over: tuple[str, ...] = ()
    assisting: tuple[str, ...] = ()
    # Those that it names, and that have been reported away from where they stood.
    seen_in_tow: tuple[str, ...] = ()
    pilot: str | None = None
    departure: Departure | None = field()

    @departure.default
    def _first_departure(self) -> Departure | None:
        return Departure.KEPT_IN if self.joined else None


@frozen(kw_only=True, cache_hash=True)
class AlternativeOrder(TwoWayOrder):
    """CNSY 508's name for a Special Order or a Work Train Order."""

    pilotage: Pilotage | None = field()

    @pilotage.default
    def _first_pilotage(self) -> Pilotage | None:
        return Pilotage.PILOTED if self.joined else None


@frozen(kw_only=True, cache_hash=True)
class SpecialOrder(AlternativeOrder):
    use: ClassVar[Use] = Use.SPECIAL_ORDER
    reason: str | None = None


@frozen(kw_only=True, cache_hash=True)
class WorkTrainOrder(AlternativeOrder):
    use: ClassVar[Use] = Use.WORK_ORDER


@frozen(kw_only=True, cache_hash=True)
class ShuntOrder(TwoWayOrder):
    use: ClassVar[Use] = Use.SHUNT_ORDER
    yard: Track = ()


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
    """Work on track. `site` is the worksite, which is all of it unless `worksite` was stated."""

    holder: str
    until: datetime
    site: Route
    worksite: tuple[Km, Km] | None = None
    work: str | None = None
    over: tuple[str, ...] = ()
    around: tuple[str, ...] = ()
    timing: Timing = Timing.IN_TIME
    protection: tuple[Protection, ...] = ()
    adjacent: str | None = None
    progress: str | None = None
    # Trains that have passed its worksite and may not return.
    passed: tuple[str, ...] = ()

    @property
    def party(self) -> str:
        return self.holder

    @property
    def bodies(self) -> tuple[str, ...]:
        return (*self.around, self.behind.train) if self.behind else self.around

    @property
    def behind(self) -> Behind | None:
        """The train that it followed on to the track."""
        return None

    @property
    def ground(self) -> Track:
        """The worksite, across all roads."""
        return across_all_roads(self.site.pieces) or self.site.pieces


@frozen(kw_only=True, cache_hash=True)
class Toa(Occupancy):
    use: ClassVar[Use] = Use.TOA
    joined: tuple[str, ...] = ()
    behind: Behind | None = None
    # Behind a train, the part of its limits that is behind the rear.
    kept_to: Track = ()
    wrong_direction: bool = False


@frozen(kw_only=True, cache_hash=True)
class Lpa(Occupancy):
    use: ClassVar[Use] = Use.LPA


@frozen(kw_only=True, cache_hash=True)
class Twa(Occupancy):
    use: ClassVar[Use] = Use.TWA


def has_released_its_pilot(order: Order) -> bool:
    return isinstance(order, AlternativeOrder) and order.pilotage is Pilotage.RELEASED


def is_kept_in_its_work(order: Order) -> bool:
    return isinstance(order, TwoWayOrder) and order.departure is Departure.KEPT_IN


def goes_round(order: Order | None) -> bool:
    return isinstance(order, TrainOrder) and order.laps


def may_turn(order: Order) -> bool:
    return isinstance(order, TrainOrder) and order.turns


def seen_in_tow(order: Order) -> tuple[str, ...]:
    return order.seen_in_tow if isinstance(order, TwoWayOrder) else ()


def kept_to(work: Occupancy) -> Track:
    return work.kept_to if isinstance(work, Toa) else ()
