"""What the desk knows. It is immutable, and holds only what is live."""

from collections.abc import Mapping
from datetime import datetime

from attrs import field, frozen

from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.notices import Block, Restriction
from safeworking.rules.track.ledger import Ledger
from safeworking.territory.layout import Territory
from safeworking.territory.track import Span, Track

RESTRICTION, CONDITION, BLOCK, VEHICLES = "TSR", "CAN", "BLK", "VEH"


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
