"""Each network's tables, laid out to be held against its source."""

from collections.abc import Mapping
from enum import StrEnum

from attrs import frozen


class TrainClass(StrEnum):
    LONG_DISTANCE = "long-distance"
    PEAK_LIMITED_STOP = "peak-limited-stop"
    PEAK_FREQUENT_STOP = "peak-frequent-stop"
    PASSENGER_AFFECTS_PEAK = "passenger-affects-peak"
    LIMITED_STOP = "limited-stop"
    FREQUENT_STOP = "frequent-stop"
    FREIGHT_AFFECTS_PEAK = "freight-affects-peak"
    EXPRESS_FREIGHT = "express-freight"
    FREIGHT = "freight"
    POSITIONING = "positioning"

    @property
    def is_freight(self) -> bool:
        return "freight" in self.value

    @property
    def is_passenger(self) -> bool:
        return not (self.is_freight or self is TrainClass.POSITIONING)


class Running(StrEnum):
    ON_TIME = "on time"
    AHEAD = "ahead"
    LATE = "late"


class Cause(StrEnum):
    """Where a delay came from. All but the first are outside the operator's control."""

    OPERATOR = "operator"
    BELOW_RAIL = "below-rail"
    NETWORK = "network"
    STATE = "state"
    OUTSIDE = "outside"


class Traffic(StrEnum):
    PASSENGER = "passenger"
    FREIGHT = "freight"
    LIVESTOCK = "livestock"
    BULK = "bulk"
    CONSTRUCTION = "construction"


C = TrainClass
Ranking = tuple[tuple[TrainClass, ...], ...]

# RIC Table 1, from highest to lowest. ARTC's is the same as the second.
_INSIDE_MCR: Ranking = (
    (C.PEAK_LIMITED_STOP,),
    (C.PEAK_FREQUENT_STOP,),
    (C.LONG_DISTANCE,),
    (C.LIMITED_STOP,),
    (C.EXPRESS_FREIGHT,),
    (C.FREQUENT_STOP,),
    (C.FREIGHT,),
    (C.POSITIONING,),
)
_OUTSIDE_MCR: Ranking = (
    (C.LONG_DISTANCE,),
    (C.PEAK_LIMITED_STOP, C.PEAK_FREQUENT_STOP, C.PASSENGER_AFFECTS_PEAK),
    (C.LIMITED_STOP,),
    (C.FREIGHT_AFFECTS_PEAK,),
    (C.EXPRESS_FREIGHT,),
    (C.FREQUENT_STOP,),
    (C.FREIGHT,),
    (C.POSITIONING,),
)

# RIC and ARTC Table 2: who is preferred, and by which rules.
DECISIONS: Mapping[str, tuple[str, tuple[int, ...]]] = {
    "equal priority, one late": ("either", (1, 2)),
    "higher on time, lower late": ("higher", (5, 2)),
    "higher late, lower on time": ("lower", (4, 2)),
    "equal priority, both late": ("either", (3,)),
    "unequal priority, both late": ("higher", (6, 3)),
    "unequal health": ("healthy", (7, 2)),
}
PASSENGER_LIMIT, FREIGHT_LIMIT = 5, 15

# QR Attachment 1 and WAGR 6.4.2, by Train A's running and then Train B's. QR prints A across the top.
MATRIX: Mapping[tuple[Running, Running], tuple[str, tuple[int, ...]]] = {
    (Running.ON_TIME, Running.ON_TIME): ("plan", ()),
    (Running.ON_TIME, Running.AHEAD): ("either", (2,)),
    (Running.ON_TIME, Running.LATE): ("a", (1,)),
    (Running.AHEAD, Running.ON_TIME): ("either", (2,)),
    (Running.AHEAD, Running.AHEAD): ("either", (2,)),
    (Running.AHEAD, Running.LATE): ("a", (1,)),
    (Running.LATE, Running.ON_TIME): ("b", (3,)),
    (Running.LATE, Running.AHEAD): ("b", (3,)),
    (Running.LATE, Running.LATE): ("either", (4,)),
}

# QR 4.2
OBJECTIVES = {
    Traffic.PASSENGER: "its published time at every stop",
    Traffic.FREIGHT: "its entry, exit and delivery times",
    Traffic.LIVESTOCK: "its entry, exit and delivery times",
    Traffic.BULK: "a number of trains in a period, and not a time",
    Traffic.CONSTRUCTION: "doing its planned work on schedule",
}


@frozen
class Network:
    name: str
    title: str
    # Empty where the source goes by running alone.
    ranking: Ranking
    # The causes of lateness that leave a train healthy, or for QR's note 5, blameless.
    excused: tuple[Cause, ...]
    # Minutes either side of the timetable that count as on time. Only WAGR's source gives a figure.
    tolerance: float = 0

    def rank(self, kind: TrainClass) -> int | None:
        return next((rank for rank, row in enumerate(self.ranking) if kind in row), None)

    def weight(self, kind: TrainClass) -> int:
        """What a minute's delay counts for: 8 for the top rank down to 1. No source gives weights."""
        return len(self.ranking) - (self.rank(kind) or 0) or 1


_INSIDE = (Cause.BELOW_RAIL, Cause.NETWORK)
NETWORKS = {
    each.name: each
    for each in (
        Network("ric-mcr", "RIC", _INSIDE_MCR, (*_INSIDE, Cause.STATE)),
        Network("ric", "RIC", _OUTSIDE_MCR, (*_INSIDE, Cause.STATE)),
        Network("artc", "ARTC", _OUTSIDE_MCR, _INSIDE),
        Network("qr", "QR", (), (*_INSIDE, Cause.STATE, Cause.OUTSIDE)),
        Network("wagr", "WAGR", (), (), tolerance=3),
    )
}
