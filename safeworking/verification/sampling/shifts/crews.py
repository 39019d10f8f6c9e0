"""What is said about an authority once it is compiled: steps, reports, endings and overruns."""

import re
from collections.abc import Sequence

from attrs import frozen

from safeworking.language.writing import granting_lines
from safeworking.rules.records.authorities import Occupancy, Order, is_kept_in_its_work
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.territory.layout import Kind
from safeworking.territory.places import Km, as_typed
from safeworking.territory.routes import clearances
from safeworking.territory.track import Leg, Span
from safeworking.text import typed
from safeworking.verification.checks.change import written_code
from safeworking.verification.sampling.shifts.choosing import LENGTHS, Chooser


@frozen
class Crews(Chooser):
    def _towards_force(self, authority: Order | Occupancy) -> str:
        id, steps = authority.id, granting_lines(self.state, authority.id)
        wrong = [re.sub(r"for \S+", "for 999", step) for step in steps]
        chosen = self.random.choices(
            [f"grant {id}", steps[0], f"cancel {id} told", self.random.choice(wrong)], [6, 3, 1, 1]
        )
        return chosen[0]

    def _next_order(self, order: Order, id: str) -> str | None:
        if sum(each.train == order.train for each in self.state.orders.values()) > 1 and self._odds(0.95):
            return None
        last = order.limits.route.legs[-1]
        path = self._onward(Leg(last.span, last.down != self._odds(0.03)), self.random.randint(1, 6))
        while len(path) > 1 and path[-1].road == "all" and self._odds(0.6):
            path.pop()
        free = all(claim.train == order.train for claim in self.state.ledger.over(tuple(path)))
        if not (free and len(path) > 1) and self._odds(0.85):
            return None
        return f"order {order.train} to {self._place(path[-1])}{self._via(path)} after {id}"

    def _under_way(self, order: Order, id: str) -> str:
        train, route = self.state.trains[order.train], order.limits.route
        if is_kept_in_its_work(order) and self._odds(0.5):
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
            words += self._accounts(order)
            if order.yard:
                words += self._left(order.yard)
            if "recovered VEH" in words and self._odds(0.9):
                words += f" length {self.random.choice(LENGTHS)}"
        return f"{'fulfil' if fulfil else 'cancel'} {words}"

    def _accounts(self, order: Order) -> str:
        """What the crew says of each body that its order names, and now and then of one that it does not."""
        named = [*order.assisting, *(n for n in self.state.trains if n not in order.assisting and self._odds(0.01))]
        said = ""
        for body in (self.state.trains[number] for number in named):
            place = as_typed(body.place.said) if self._odds(0.4) else self._reached(order, body)
            clauses = ["", f" unmoved {body.number}", f" leaving {body.number} at {place}", f" recovered {body.number}"]
            said += self.random.choices(clauses, [6, 1, 1, 0] if order.yard else [1, 1, 1, 3])[0]
        return said

    def _left(self, yard: Sequence[Span]) -> str:
        roads = [span for span in yard if self.state.territory.elements[span].kind is Kind.ROAD and self._odds(0.35)]
        said = " left " + (" ".join(map(self._place, roads)) or "none")
        return said if self._odds(0.7) else f"{said} length {self.random.choice(LENGTHS)}"

    def _resolving(self, train: Train) -> str:
        """The next step toward ending a train's overrun."""
        orders = [order for order in self.state.orders.values() if order.train == train.number]
        if orders and self._odds(0.5):
            order = orders[-1] if self._odds(0.9) else orders[0]
            if order.status is not Status.IN_FORCE:
                return f"cancel {order.id} told"
            said = " unfinished" * order.two_way + (self._left(order.yard) if order.yard else "")
            return f"cancel {order.id} code {written_code(order.id, 'security')} stationary told{said}"
        closed = [span for each in self.state.closures if each.train == train.number for span in each.track]
        if closed and self._odds(0.1 if orders else 0.7):
            place = self._place(self.random.choice(closed))
        elif orders and orders[0].status is Status.IN_FORCE:
            place = self._reached(orders[0], train)
        else:
            place = as_typed(train.place.said)
        return self._establish(train, place)

    def _establish(self, body: Train, place: str) -> str:
        loco = "" if body.condition is Condition.VEHICLES else f" loco {body.loco if self._odds(0.95) else 1}"
        return f"establish {body.number} at {place}{loco} stationary complete"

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
        yards = [yard.name for span in route.elements if (yard := self.state.territory.location_of(span))]
        if yards and self._odds(0.06):  # a yard has two boards, so these words may fit two places
            return f"{typed(self.random.choice(yards))} board"
        return self._at_offset(order, self.random.choice(offsets), whole_roads=self._odds(0.8))

    def _at_offset(self, order: Order, offset: int, whole_roads: bool = False) -> str:
        point = order.limits.route.between(offset, offset)
        span, metre = point.elements[0], point.start
        if whole_roads and (road := self._beside_a_loop(order.limits.route.elements, span, metre)):
            return self._place(road)
        return as_typed(Km(metre, span.line))

    def _beside_a_loop(self, path: Sequence[Span], span: Span, metre: int) -> Span | None:
        """Most crews name the road there, since a km would not say which."""
        location = self.state.territory.location_of(span)
        if location and location.entry.loop and location.roads[0].start <= metre <= location.roads[0].end:
            return next((road for road in location.roads if road in path), location.roads[0])
        return None
