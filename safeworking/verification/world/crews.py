"""A train and its crew, who keep to their copy of an order and say only what is true."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Self

from attrs import evolve, frozen

from safeworking.verification.world.actors import Actor, Copy
from safeworking.verification.world.body import Body
from safeworking.verification.world.rails import Rails, Stand, Step, Where


@frozen(cache_hash=True, kw_only=True)
class Crew(Actor):
    length: int
    entries: tuple[Stand, ...]
    may_fail: bool = False
    steady: bool = False
    body: Body | None = None
    place: Where | None = None
    moving: bool = False
    started: bool = False
    failed: bool = False
    towing: tuple[str, ...] = ()
    # Trains that the desk has recorded as recovered into this one.
    absorbed: tuple[str, ...] = ()
    towed: bool = False

    @property
    def loco(self) -> str:
        return f"L{self.name}"

    @property
    def order(self) -> Copy | None:
        return self.copy if self.copy and self.copy.in_force else None

    def occupies(self, rails: Rails) -> int:
        return rails.mask(self.body.steps) if self.body else 0

    def has_moved(self, since: Actor) -> bool:
        return isinstance(since, Crew) and since.body != self.body

    def allowed(self, rails: Rails) -> set[Step]:
        order = self.order
        if order is None or self.failed or not set(self.towing) <= set(order.assist):
            return set()
        route = order.route(rails)
        return set(route) if order.kind == "TO" else {*route, *(step ^ 1 for step in route)}

    def deeds(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        if self.body is None:
            return
        for body in self.body.moves(rails, self.allowed(rails)):
            head = rails.head(body.steps[-1])
            yield f"Train {self.name} runs to {head}.", evolve(self, body=body, place=head, moving=True, started=True)
        if self.moving:
            yield f"Train {self.name} stops.", evolve(self, moving=False)
        if self.may_fail and not self.failed:
            yield f"Train {self.name} fails.", evolve(self, moving=False, failed=True)

    def couplings(self, rails: Rails, other: "Crew") -> Iterator[tuple[Self, "Crew"]]:
        if self.body and other.body and self.order and other.name in self.order.assist and not self.failed:
            for body in self.body.coupled(rails, other.body, self.allowed(rails)):
                towing = tuple(sorted((*self.towing, other.name, *other.towing)))
                # Until the pair has moved, neither end need be at a place that the crew can name.
                yield (
                    evolve(
                        self,
                        body=body,
                        place=None,
                        started=True,
                        towing=towing,
                        absorbed=self.absorbed + other.absorbed,
                    ),
                    evolve(other.gone(), towed=True),
                )

    def calls(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        yield from super().calls(rails)
        if self.body is None:
            yield from () if self.towed else self._arrivals(rails)
            return
        if self.failed and self.place:
            yield f"disabled {self.name} at {self.place}", self
        if isinstance(self.place, Stand) and not (self.moving or self.towing):
            yield f"remove {self.name} complete", self.gone()
        if order := self.order:
            yield from self._endings(rails, order, self.body)
            yield from self._rear_reports(rails, order, self.body) if order.kind == "TO" else ()

    def authorised(self, id: str) -> Self:
        # A Special Order for a failed train means that it has been got going again.
        return evolve(super().authorised(id), failed=self.failed and not id.startswith("SO"))

    def gone(self) -> Self:
        return type(self)(
            name=self.name, length=self.length, entries=self.entries, may_fail=self.may_fail, steady=self.steady
        )

    def _arrivals(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        for stand in self.entries:
            line = f"train {self.name} length {self.length} loco {self.loco} at {stand}"
            for step in rails.ending_at(stand):
                if not _faces_out(rails, step):
                    yield line, evolve(self, body=Body.stopped_at(rails, step, self.length), place=stand)

    def _endings(self, rails: Rails, order: Copy, body: Body) -> Iterator[tuple[str, Self]]:
        places = [self.place] if self.place else []
        declared = ["stationary"] * (not self.moving) + ["complete", "told"]
        declared += [f"recovered {name}" for name in self.towing]
        verbs = [("fulfil", ""), ("cancel", "")]
        if order.kind != "TO":
            verbs = [("fulfil", " finished"), ("cancel", " unfinished" if self.started else " unstarted")]
            # After a two-way move, the crew may give the place of either end.
            ends = (end for end in (body, body.turned(rails)) if self.started and not end.short)
            places += [rails.exit(e.steps[-1]) for e in ends if not rails.piece(e.steps[-1]).road]
        for place in dict.fromkeys(p for p in places if isinstance(p, Stand) or self.failed or not self.steady):
            # A train that has not stopped rolls on, whatever the desk now believes.
            ended = evolve(self, copy=None, place=place, started=False, towing=(), absorbed=self.absorbed + self.towing)
            after = self if self.moving else ended
            for verb, movement in verbs:
                yield f"{verb} {order.id} code @{order.id}.security at {place} {' '.join(declared)}{movement}", after

    def _rear_reports(self, rails: Rails, order: Copy, body: Body) -> Iterator[tuple[str, Self]]:
        route = order.route(rails)
        passed = route[: route.index(body.steps[0]) + 1] if body.steps[0] in route else ()
        for step, following in pairwise(passed):
            location = rails.piece(step).location
            if location and rails.piece(following).location != location:
                yield f'report {order.id} clear "{location}" code @{order.id}.{location.replace(" ", "-")}', self
            if rails.exit(step) in rails.marks:
                yield f"report {order.id} clear {rails.exit(step)} loco {self.loco}", self


def _faces_out(rails: Rails, step: Step) -> bool:
    """Whether a train on this road would have its head toward the end of the line."""
    while rails.piece(step).location:
        step = rails.next[step][0]
    return rails.piece(step).outside
