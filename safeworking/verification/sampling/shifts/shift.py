"""The five kinds of line that a shift is made of."""

from attrs import frozen

from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.track.ledger import Use
from safeworking.territory.layout import Kind
from safeworking.territory.places import as_typed
from safeworking.territory.track import Leg, meets
from safeworking.text import typed
from safeworking.verification.checks.change import written_code
from safeworking.verification.sampling.shifts.choosing import LENGTHS
from safeworking.verification.sampling.shifts.crews import Crews


@frozen
class Shift(Crews):
    def enter_or_remove(self) -> str:
        trains = self._trains()
        idle = [train for train in trains if not self.state.order_of(train.number)]
        if trains and (len(trains) > 3 or self._odds(0.25)):
            leaving = [
                t for t in idle if (yard := self.state.territory.location_of(t.place.span)) and yard.entry.boundary
            ]
            if self.state.authorities and not leaving and self._odds(0.8):
                return self.carry_on()
            return self._slipped(f"remove {self.random.choice(leaving or trains).number} complete")
        roads = [span for span, element in self.state.territory.elements.items() if element.kind is Kind.ROAD]
        free = [road for road in roads if not any(self.state.ledger.over((road,))) or self._odds(0.1)]
        road = self.random.choice(self._near_trains(free or roads))
        number = self.random.choice([n for n in range(101, 110) if str(n) not in self.state.trains or self._odds(0.1)])
        length = self.random.choice([each for each in LENGTHS if each <= road.length or self._odds(0.3)] or [1])
        return f"train {number} length {length} loco {number}0 at {self._place(road, whole=not self._odds(0.03))}"

    def compile_order(self) -> str:
        trains = self._trains()
        stuck = {closure.train for closure in self.state.closures} | {o.train for o in self.state.orders.values()}
        idle = [train for train in trains if train.number not in stuck or self._odds(0.02)]
        if not idle:
            return self.carry_on() if self.state.authorities else self.enter_or_remove()
        train = self.random.choice(idle)
        yard = self.state.territory.location_of(train.place.span)
        vehicles = [each for each in self.state.trains.values() if each.condition is Condition.VEHICLES]
        if yard and self._odds(0.2 if vehicles else 0.1) and (shunt := self._shunt(train, yard.name)):
            return self._slipped(shunt)
        path = self._walk(train)
        if (len(path) < 2 or self._is_blocked(train, path)) and self.state.authorities and self._odds(0.8):
            return self.carry_on()
        via = self._via(path)
        met = [claim for claim in self.state.ledger.over((*path, *train.under)) if claim.train != train.number]
        toas, over = self._work_among(met), self._over(met)
        failed = [
            c.holder
            for c in met
            if c.holder in self.state.trains
            and self._odds(0.95 if c.use is not Use.STANDING or meets(c.track, train.under) else 0.1)
        ]
        if not self._odds(0.95 if train.disabled else 0.8 if toas or failed or over else 0.12):
            return self._slipped(f"order {train.number} to {self._place(path[-1])}{via}")
        start = as_typed(train.place.said) if self._odds(0.9) else self._place(self.random.choice(path))
        limits = f"{train.number} from {start} to {self._place(path[-1])}{via}"
        joins = self._joins(toas) + " pilot PO-1" * bool(toas) + over
        if (not failed or self._odds(0.1)) and self._odds(0.6 if toas and not train.disabled else 0.05):
            return self._slipped(f"work {limits}{joins}")
        return self._slipped(f'special {limits}{"".join(f" assist {n}" for n in failed)}{joins} reason "needed"')

    def compile_toa(self) -> str:
        if len(self.state.occupancies) > 3:
            return self.carry_on()
        territory = self.state.territory
        ahead = [train for train in self.state.trains.values() if train.rear and self.state.order_of(train.number)]
        train = self.random.choice(ahead) if ahead and self._odds(0.7) else None
        held = [
            span
            for claim in self.state.ledger.claims.values()
            for span in territory.elements
            if meets([span], claim.track)
        ]
        first = (
            train.rear.leg.span
            if train and train.rear
            else self.random.choice(held if held and self._odds(0.6) else self._near_trains(list(territory.elements)))
        )
        down = not train.rear.leg.down if train and train.rear and self._odds(0.8) else self._odds(0.5)
        path = self._onward(Leg(first, down), self.random.choice([0, 0, 1, 2, 4]))
        ends = self._two_kms(path[0], path[-1])
        verb = "lpa" if not train and self._odds(0.25) else "toa"
        words = [f"{verb} PO-{self.random.randint(1, 4)} from {ends[0]} to {self._limit(path[-1], ends[1])}"]
        words.append(f"until {self.random.randint(7, 20):02}:00")
        if train or self._odds(0.2):
            words.append(f"worksite {self.random.choice([ends[1], *ends, self._km(path[-1])])} {ends[1]}")
        if train:
            words.append(f"behind {train.number}")
        met = [claim for claim in self.state.ledger.over(tuple(path)) if self._odds(0.85)]
        if not train and any(claim.holder in self.state.orders for claim in met) and self._odds(0.8):
            return self.carry_on()
        words += [f"around {c.holder}" for c in met if c.holder == c.train and not self.state.order_of(c.holder)]
        joins = self._joins(self._work_among(met)) if verb == "toa" else ""
        return self._slipped(" ".join(words) + joins + self._over(met))

    def carry_on(self) -> str:
        """The next step for some live authority."""
        if self.state.closures and self._odds(0.4):
            return self._slipped(self._resolving(self.state.trains[self.random.choice(self.state.closures).train]))
        if not self.state.authorities:
            return self.compile_order() if self.state.trains else self.enter_or_remove()
        authority = self.random.choice(self.state.authorities)
        id = authority.id if self._odds(0.98) else authority.id.rstrip("0123456789") + self.random.choice(["1", "99"])
        if isinstance(authority, Order) and authority.unadvised and self._odds(0.6):
            return f"advise {id} {self.random.choice([*authority.unadvised * 9, 'TSR1'])}"
        if self._odds(0.015):
            return self._slipped(f'override {id} second {"NCO-2" if self._odds(0.9) else "NCO"} reason "lost"')
        if self._odds(0.15 if self.state.wrong_codes.get(id) else 0.005):  # three in a row would seldom come by chance
            return f"fulfil {id} code 000000"
        if authority.status is not Status.IN_FORCE and self._odds(0.97):
            return self._slipped(self._towards_force(authority))
        if isinstance(authority, Occupancy):
            if self._odds(0.08):
                until = f"{self.random.randint(12, 23):02}:00"
                return self._slipped(f"extend {id} until {until} code {written_code(authority.id, 'security')}")
            speed = self.random.choice(["normal"] * 9 + ["40"])
            verb, told = self.random.choice([("fulfil", ""), ("cancel", " told")])
            ending = f"{verb} {id} code {written_code(authority.id, 'security')} clear speed {speed}{told}"
            return self._slipped(ending) if self._odds(0.3) else self.compile_order() if self.state.trains else ending
        if not authority.two_way and self._odds(0.25) and (following := self._next_order(authority, id)):
            return following
        return self._slipped(self._under_way(authority, id))

    def surprise(self) -> str:
        territory, trains = self.state.territory, self._trains()
        anywhere = self.random.choice(self._near_trains(list(territory.elements)))
        # One that holds much track with no order is likely to be in doubt.
        for body in self.state.trains.values():
            held = [span for span in territory.elements if meets([span], body.under)]
            if held and not self.state.order_of(body.number) and self._odds(0.25 if len(held) > 2 else 0.01):
                return self._slipped(self._establish(body, self._place(self.random.choice(held))))
        kind = self.random.choice(["time", "restrict", "block", *["disabled", "disabled", "position"] * bool(trains)])
        if kind == "time":
            return f"time {self.random.randint(0, 23):02}:30"
        limits = " to ".join(self._two_kms(anywhere, anywhere))
        if kind == "block":
            if self._odds(0.5 if self.state.blocks else 0.03):
                return f"unblock {self.random.choice([*[*self.state.blocks] * 9, 'BLK1'])}"
            return f'block from {limits} reason "x"'
        if kind == "restrict":
            if self._odds(0.35 if self.state.restrictions else 0.03):
                return f"lift {self.random.choice([*[*self.state.restrictions] * 9, 'CAN1'])}"
            if self._odds(0.4):
                return f'condition {limits} reason "x"'
            return f'restrict {limits} speed {self.random.choice([20, 40])} reason "x"'
        train = self.random.choice(trains)
        if self._odds(0.1):
            return f"{kind} {train.number} at {self._place(anywhere)}"
        order = self.state.order_of(train.number)
        running = order and order.status is Status.IN_FORCE
        place = self._reached(order, train) if order and running else as_typed(train.place.said)
        return f"{kind} {train.number} at {place}"

    def _shunt(self, train: Train, yard: str) -> str | None:
        met = [c for c in self.state.ledger.over((*self._yard(yard), *train.under)) if c.train != train.number]
        if (train.disabled or any(c.train and c.use is not Use.VEHICLES for c in met)) and self._odds(0.85):
            return None
        toas = self._work_among(met)
        return f"shunt {train.number} at {typed(yard)}{self._joins(toas)}{' pilot PO-1' * bool(toas)}{self._over(met)}"
