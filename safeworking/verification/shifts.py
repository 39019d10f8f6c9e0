"""Making up the next line of a shift. Most lines are sensible; the rest are one slip away from it."""

import re
from collections.abc import Sequence
from random import Random

from attrs import evolve, frozen

from safeworking.language.writing import granting_lines
from safeworking.rules.ledger import Use
from safeworking.rules.lifecycle import Condition, Status
from safeworking.rules.state import Occupancy, Order, State, Train
from safeworking.territory.layout import Kind
from safeworking.territory.places import Km, Named, Part, as_typed
from safeworking.territory.routes import clearances
from safeworking.territory.track import Leg, Span, meets
from safeworking.text import typed
from safeworking.verification.steps import written_code

_LENGTHS = (20, 300, 400, 401, 700, 800, 801, 1100, 1101, 1600)
_DROPPED = (
    r" (stationary|complete|told|finished|unfinished|unstarted|clear(?= speed)|speed \w+$"
    r"|pilot \S+|reason .*|code \S+|at .*(?= stationary))"
)


@frozen
class Shift:
    state: State
    random: Random

    def enter_or_remove(self) -> str:
        trains = list(self.state.trains.values())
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
        length = self.random.choice([each for each in _LENGTHS if each <= road.length or self._odds(0.3)] or [1])
        return f"train {number} length {length} loco {number}0 at {self._place(road, whole=not self._odds(0.03))}"

    def compile_order(self) -> str:
        trains = list(self.state.trains.values())
        stuck = {closure.train for closure in self.state.closures} | {o.train for o in self.state.orders.values()}
        idle = [train for train in trains if train.number not in stuck or self._odds(0.02)]
        if not idle:
            return self.carry_on() if self.state.authorities else self.enter_or_remove()
        train = self.random.choice(idle)
        path = self._walk(train)
        if (len(path) < 2 or self._is_blocked(train, path)) and self.state.authorities and self._odds(0.8):
            return self.carry_on()
        via = "".join(f" via {self._place(span)}" for span in path[1:-1] if span.road == "loop")
        met = [claim for claim in self.state.ledger.over(tuple(path)) if claim.train != train.number]
        toas = [claim.holder for claim in met if claim.train is None and self._odds(0.9)]
        failed = [
            c.holder for c in met if c.holder in self.state.trains and (c.use == "reservation" or self._odds(0.1))
        ]
        if not self._odds(0.95 if train.disabled else 0.8 if toas or failed else 0.12):
            return self._slipped(f"order {train.number} to {self._place(path[-1])}{via}")
        start = as_typed(train.place.said) if self._odds(0.9) else self._place(self.random.choice(path))
        limits = f"{train.number} from {start} to {self._place(path[-1])}{via}"
        joins = self._joins(toas) + " pilot PO-1" * bool(toas)
        if not failed and self._odds(0.6 if toas and not train.disabled else 0.05):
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
        words = [f"toa PO-{self.random.randint(1, 4)} from {ends[0]} to {self._limit(path[-1], ends[1])}"]
        words.append(f"until {self.random.randint(7, 20):02}:00")
        if train or self._odds(0.2):
            words.append(f"worksite {self.random.choice([ends[1], *ends, self._km(path[-1])])} {ends[1]}")
        if train:
            words.append(f"behind {train.number}")
        met = [claim for claim in self.state.ledger.over(tuple(path)) if self._odds(0.85)]
        if not train and any(claim.holder in self.state.orders for claim in met) and self._odds(0.8):
            return self.carry_on()
        words += [f"around {c.holder}" for c in met if c.holder == c.train and not self.state.order_of(c.holder)]
        return self._slipped(" ".join(words) + self._joins([claim.holder for claim in met if claim.train is None]))

    def carry_on(self) -> str:
        """The next step for some live authority."""
        if not self.state.authorities:
            return self.compile_order() if self.state.trains else self.enter_or_remove()
        authority = self.random.choice(self.state.authorities)
        id = authority.id if self._odds(0.98) else authority.id.rstrip("0123456789") + self.random.choice(["1", "99"])
        if isinstance(authority, Order) and authority.unadvised and self._odds(0.6):
            return f"advise {id} {self.random.choice([*authority.unadvised * 9, 'TSR1'])}"
        if authority.status is not Status.IN_FORCE and self._odds(0.97):
            return self._slipped(self._towards_force(authority))
        if isinstance(authority, Occupancy):
            speed = self.random.choice(["normal"] * 9 + ["40"])
            verb, told = self.random.choice([("fulfil", ""), ("cancel", " told")])
            ending = f"{verb} {id} code {written_code(authority.id, 'security')} clear speed {speed}{told}"
            return self._slipped(ending) if self._odds(0.3) else self.compile_order() if self.state.trains else ending
        return self._slipped(self._under_way(authority, id))

    def surprise(self) -> str:
        territory, trains = self.state.territory, list(self.state.trains.values())
        anywhere = self.random.choice(self._near_trains(list(territory.elements)))
        kind = self.random.choice(["time", "restrict", *["disabled", "disabled", "position"] * bool(trains)])
        if kind == "time":
            return f"time {self.random.randint(0, 23):02}:30"
        if kind == "restrict":
            limits = " to ".join(self._two_kms(anywhere, anywhere))
            return f'restrict {limits} speed {self.random.choice([20, 40])} reason "x"'
        train = self.random.choice(trains)
        if self._odds(0.04):
            return f"{kind} {train.number} at {self._place(anywhere)}"
        order = self.state.order_of(train.number)
        running = order and order.status is Status.IN_FORCE
        place = self._reached(order, train) if order and running else as_typed(train.place.said)
        return f"{kind} {train.number} at {place}"

    def _towards_force(self, authority: Order | Occupancy) -> str:
        id, steps = authority.id, granting_lines(self.state, authority.id)
        wrong = [re.sub(r"for \S+", "for 999", step) for step in steps]
        chosen = self.random.choices(
            [f"grant {id}", steps[0], f"cancel {id} told", self.random.choice(wrong)], [6, 3, 1, 1]
        )
        return chosen[0]

    def _under_way(self, order: Order, id: str) -> str:
        train, route = self.state.trains[order.train], order.limits.route
        if order.joined and not order.may_depart and self._odds(0.5):
            return f"depart {id}"
        if self._odds(0.02 if order.two_way else 0.5):
            held = self.state.track_of(order.id)
            coded = [
                name
                for name, leg in clearances(self.state.territory, route).items()
                if route.elements[leg] in held and (self._odds(0.1) or self._is_ahead(order, leg))
            ]
            if coded and self._odds(0.5):
                name = (
                    self.random.choice(coded)
                    if self._odds(0.9)
                    else self.random.choice(list(self.state.territory.locations.values())).name
                )
                return f"report {id} clear {typed(name)} code {written_code(order.id, name)}"
            last = route.offset(train.rear.leg.span, train.rear.metre) if train.rear and self._odds(0.9) else 0
            room = route.length - train.length + self._odds(0.03)
            if room < (last or 0):
                return f"position {train.number} at {self._reached(order, train)}"
            offset = self.random.choice(
                [room, self.random.randint(last or 0, room), self.random.randint(last or 0, room)]
            )
            return f"report {id} clear {self._at_offset(order, offset)} loco {train.loco if self._odds(0.95) else 1}"
        fulfil = self._odds(0.1 if train.condition is Condition.DISABLED else 0.65)
        at_limit = self._odds(0.4 if order.two_way else 0.93 if fulfil else 0.07)
        place = as_typed(order.limits.end.said) if at_limit else self._reached(order, train)
        if self._odds(0.01):
            place = "Nowhere"
        fulfil |= place == as_typed(order.limits.end.said) and not order.two_way and self._odds(0.8)
        words = f"{id} code {written_code(order.id, 'security')} at {place} stationary complete told"
        if order.two_way:
            words += " finished" if fulfil else self.random.choice([" unfinished", " unstarted"])
            words += "".join(f" recovered {number}" for number in order.assisting if self._odds(0.7))
        return f"{'fulfil' if fulfil else 'cancel'} {words}"

    def _is_ahead(self, order: Order, leg: int) -> bool:
        """Whether the train has yet to clear this leg, and has room to."""
        route, train = order.limits.route, self.state.trains[order.train]
        last = route.offset(train.rear.leg.span, train.rear.metre) if train.rear else 0
        return (last or 0) <= (route.offset(route.elements[leg], None) or 0) <= route.length - train.length

    def _reached(self, order: Order, train: Train) -> str:
        """Somewhere that the head could be, often where its tail just clears or just fouls an element."""
        route, rear = order.limits.route, train.rear
        passed = route.offset(rear.leg.span, rear.metre) if rear else None
        least = 0 if passed is None else min(route.length, passed + train.length - self._odds(0.03))
        edges = [route.offset(span, None) or 0 for span in route.elements]
        offsets = [edge + extra for edge in edges for extra in (0, train.length - 1, train.length, -train.length + 1)]
        offsets = [each for each in offsets if least <= each <= route.length] + [
            self.random.randint(least, route.length)
        ]
        if passed is None and self._odds(0.15):
            return as_typed(order.stood.said)
        return self._at_offset(order, self.random.choice(offsets), whole_roads=True)

    def _at_offset(self, order: Order, offset: int, whole_roads: bool = False) -> str:
        point = order.limits.route.between(offset, offset)
        span, metre = point.elements[0], point.start
        if whole_roads and (road := self._beside_a_loop(order.limits.route.elements, span, metre)):
            return self._place(road)
        return as_typed(Km(metre, span.line))

    def _beside_a_loop(self, path: Sequence[Span], span: Span, metre: int) -> Span | None:
        """A crew names the road there, since a km would not say which. Scenarios cover those who do not."""
        location = self.state.territory.location_of(span)
        if location and location.entry.loop and location.roads[0].start <= metre <= location.roads[0].end:
            return next((road for road in location.roads if road in path), location.roads[0])
        return None

    def _walk(self, train: Train) -> list[Span]:
        """A way from the train, more often than not toward someone else."""
        onward = train.down if train.down is not None and self._odds(0.7) else self._odds(0.5)
        walks = [self._onward(Leg(train.place.span, down), self.random.randint(1, 9)) for down in (onward, not onward)]
        walk = walks[0] if len(walks[0]) > 1 else walks[1]
        stops = [i for i, span in enumerate(walk) if i and (span.road != "all" or self._odds(0.3))]
        free = [i for i in stops if all(c.train == train.number for c in self.state.ledger.over(tuple(walk[: i + 1])))]
        return walk[: (free if free and self._odds(0.7) else stops or [len(walk)])[-1] + 1]

    def _is_blocked(self, train: Train, path: list[Span]) -> bool:
        others = (claim for claim in self.state.ledger.over(tuple(path)) if claim.train != train.number)
        return any(claim.use not in (Use.TOA, Use.RESERVATION) for claim in others)

    def _onward(self, leg: Leg, count: int) -> list[Span]:
        path = [leg.span]
        while len(path) <= count and (steps := self.state.territory.onward(leg)):
            leg = self.random.choice(steps)
            path.append(leg.span)
        return path

    def _near_trains(self, spans: list[Span]) -> list[Span]:
        """On a long railway, parties placed at random would never meet."""
        taken = [span for claim in self.state.ledger.claims.values() for span in claim.track]
        near = [s for s in spans if any(s.line == t.line and abs(s.start - t.start) < 60_000 for t in taken)]
        return near if near and self._odds(0.9) else spans

    def _place(self, span: Span, whole: bool = True) -> str:
        element = self.state.territory.elements[span]
        if element.location and element.kind is Kind.ROAD and whole:
            return as_typed(Named(element.location, Part(span.road) if self._odds(0.97) else None))
        return (
            self._km(span)
            if element.kind is Kind.ROAD
            else self._km(evolve(span, start=span.start + 1, end=span.end - 1) if element.location else span)
        )

    def _limit(self, span: Span, km: str) -> str:
        location = self.state.territory.elements[span].location
        return typed(location) if location and self._odds(0.4) else km

    def _km(self, span: Span) -> str:
        inside = self.random.randint(span.start, span.end)
        metre = self.random.choice([span.start, span.end, span.start + 1, inside, max(span.start, inside // 500 * 500)])
        return as_typed(Km(metre, span.line))

    def _two_kms(self, first: Span, last: Span) -> list[str]:
        tries = [[self._km(first), self._km(last)] for _ in range(3)]
        return next((ends for ends in tries if ends[0] != ends[1]), tries[0])

    def _joins(self, toas: list[str]) -> str:
        return "".join(f" with {id} code {written_code(id, 'supplementary')}" for id in toas)

    def _slipped(self, line: str) -> str:
        if self._odds(0.03):
            return re.sub(r"@\S+", "000000", line, count=1)
        droppable = list(re.finditer(_DROPPED, line))
        if droppable and not line.startswith("readback") and self._odds(0.08):
            start, end = self.random.choice(droppable).span()
            return line[:start] + line[end:]
        return line

    def _odds(self, chance: float) -> bool:
        return self.random.random() < chance
