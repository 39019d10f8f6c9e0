"""What is said about an authority once it is compiled: steps, reports, endings and overruns."""

import re
from collections.abc import Sequence

from attrs import frozen

from safeworking.language.writing import granting_lines
from safeworking.rules.ledger import Use
from safeworking.rules.lifecycle import Condition, Status
from safeworking.rules.state import Occupancy, Order, Train
from safeworking.territory.layout import Kind
from safeworking.territory.places import Km, as_typed
from safeworking.territory.routes import clearances
from safeworking.territory.track import Leg, Span
from safeworking.text import typed
from safeworking.verification.shifts.choosing import LENGTHS, Chooser
from safeworking.verification.steps import written_code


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
            words += "".join(f" recovered {number}" for number in order.assisting if not order.yard and self._odds(0.7))
            if order.yard:
                words += self._left(order.yard)
            if "recovered VEH" in words and self._odds(0.9):
                words += f" length {self.random.choice(LENGTHS)}"
        return f"{'fulfil' if fulfil else 'cancel'} {words}"

    def _left(self, yard: Sequence[Span]) -> str:
        roads = [span for span in yard if self.state.territory.elements[span].kind is Kind.ROAD and self._odds(0.35)]
        said = " left " + (" ".join(map(self._place, roads)) or "none")
        # The desk gives an overhang to one set of vehicles only, though two sets could each be on it.
        shared = roads[1:] or any(claim.use is Use.VEHICLES for claim in self.state.ledger.over(tuple(roads)))
        if shared or self._odds(0.7):
            return said
        return f"{said} length {self.random.choice(LENGTHS)}"

    def _resolving(self, train: Train) -> str:
        """The next step toward ending a train's overrun."""
        orders = [order for order in self.state.orders.values() if order.train == train.number]
        if orders and self._odds(0.5) and not (orders[1:] and self._rear_is_past(orders[0])):
            order = orders[-1] if self._odds(0.9) else orders[0]
            if order.status is not Status.IN_FORCE:
                return f"cancel {order.id} told"
            said = " unfinished" * order.two_way + (self._left(order.yard) if order.yard else "")
            return f"cancel {order.id} code {written_code(order.id, 'security')} stationary told{said}"
        closed = [span for each in self.state.closures if each.train == train.number for span in each.track]
        if closed and self._odds(0.1 if orders else 0.7):
            # Not on an edge: off the train's own track, nothing says which element it reached first.
            span = self.random.choice(closed)
            place = self._place(span) if span.road != "all" else as_typed(Km((span.start + span.end) // 2, span.line))
        elif orders and orders[0].status is Status.IN_FORCE:
            place = self._reached(orders[0], train)
        else:
            place = as_typed(train.place.said)
        if self._overhangs_a_line_end(train, place):
            return f"position {train.number} at {as_typed(train.place.said)}"
        return f"establish {train.number} at {place} loco {train.loco if self._odds(0.95) else 1} stationary complete"

    def _rear_is_past(self, order: Order) -> bool:
        """If so, and its next order is cancelled with no place, the desk loses sight of the rear that it recorded."""
        rear = self.state.trains[order.train].rear
        return rear is not None and order.limits.route.offset(rear.leg.span, rear.metre) is None

    def _overhangs_a_line_end(self, train: Train, place: str) -> bool:
        """Established there, the desk has it overhang only outward, though it may have come from inside."""
        return any(
            road.length < train.length and place.startswith(typed(location.name))
            for location in self.state.territory.locations.values()
            if location.entry.boundary
            for road in location.roads
        )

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
        if passed is not None and least in edges:  # on an edge, the desk overlooks a head that is one metre short
            least = min(route.length, passed + train.length)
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
