"""A train and its crew, who keep to their copy of an order. What they say is in `calls.py`."""

from collections.abc import Iterator
from typing import Self

from attrs import evolve, frozen

from safeworking.verification.search.world.actors import Actor, Copy
from safeworking.verification.search.world.body import Body
from safeworking.verification.search.world.rails import Rails, Stand, Step, Where

PORTION = "VEH1"


@frozen(cache_hash=True, kw_only=True)
class Habits:
    """What a train is, and what can go wrong with it."""

    length: int = 0
    entries: tuple[Stand, ...] = ()
    may_fail: bool = False
    may_overrun: bool = False
    # The length of its front portion, if it can come apart.
    front: int | None = None
    # It ends its orders only on roads.
    steady: bool = False
    # It says nothing of what it was sent to and did not couple to.
    terse: bool = False
    # What it has in tow calls in from a road, before the order ends.
    tow_calls: bool = False


@frozen(cache_hash=True, kw_only=True)
class Crew(Actor):
    habits: Habits
    following: Copy | None = None
    body: Body | None = None
    place: Where | None = None
    moving: bool = False
    started: bool = False
    failed: bool = False
    # It has passed its limit, and the desk has yet to establish where it is.
    astray: bool = False
    towing: tuple[str, ...] = ()
    # Trains that the desk has recorded as recovered into this one.
    absorbed: tuple[str, ...] = ()
    towed: bool = False
    # Where its rear portion stands; whether the desk has yet to hear of that; and whether it has moved on since.
    portion: Body | None = None
    unreported: bool = False
    drawn_away: bool = False
    # Having given up its pilot, the only steps that it will take.
    leaving: tuple[Step, ...] | None = None

    @property
    def order(self) -> Copy | None:
        return self.copy if self.copy and self.copy.in_force else None

    @property
    def orders(self) -> list[Copy]:
        return [copy for copy in (self.copy, self.following) if copy and copy.in_force]

    def occupies(self, rails: Rails) -> int:
        return rails.mask(self.body.steps) if self.body else 0

    def has_moved(self, since: Actor) -> bool:
        return isinstance(since, Crew) and since.body != self.body

    def allowed(self, rails: Rails) -> set[Step]:
        order = self.order
        if order is None or self.failed or self.astray or not set(self.towing) <= set(order.assist):
            return set()
        if self.leaving is not None:
            return set(self.leaving)
        steps = {step for each in self.orders for step in each.route(rails)}
        return steps if order.kind == "TO" else steps | {step ^ 1 for step in steps}

    def deeds(self, rails: Rails) -> Iterator[tuple[str, Self]]:
        if self.body is None:
            return
        allowed = self.allowed(rails)
        for body in self.body.moves(rails, allowed):
            yield f"Train {self.name} runs to {rails.head(body.steps[-1])}.", self._at(rails, body)
        if self.moving:
            yield f"Train {self.name} stops.", evolve(self, moving=False)
        if self.habits.may_fail and not self.failed:
            yield f"Train {self.name} fails.", evolve(self, moving=False, failed=True)
        if self.habits.may_overrun and self.moving and not self.astray:
            wrong = [s for s in rails.next[self.body.steps[-1]] if s not in allowed and not rails.piece(s).outside]
            for body in self.body.moves(rails, wrong):
                overrun = evolve(self._at(rails, body), moving=False, astray=True)
                yield f"Train {self.name} overruns, and stops at {overrun.place}.", overrun

    def couplings(self, rails: Rails, other: "Crew") -> Iterator[tuple[Self, "Crew"]]:
        if not (self.body and other.body and self.order) or self.failed or self.unreported:
            return
        for body in self.body.coupled(rails, other.body, self.allowed(rails)):
            towing, absorbed = tuple(sorted((*self.towing, other.name, *other.towing))), self.absorbed + other.absorbed
            # Until the pair has moved, neither end need be at a place that the crew can name.
            pair = evolve(self, body=body, place=None, started=True, towing=towing, absorbed=absorbed, portion=None)
            yield pair, evolve(other.gone(), towed=True)

    def partings(self, rails: Rails, portion: "Crew") -> Iterator[tuple[Self, "Crew"]]:
        """It comes apart only where the break falls between two pieces, so that each portion has its own."""
        copy, front = self.order, self.habits.front
        if copy and self.started and self.body and front and not (portion.body or portion.towed):
            for ahead, behind in self.body.split(rails, front):
                copy = copy if copy.kind == "TO" else evolve(copy, assist=(*copy.assist, PORTION))
                yield evolve(self, body=ahead, copy=copy, portion=behind, unreported=True), evolve(portion, body=behind)

    def dictated(self, copy: Copy) -> Self:
        return evolve(self, following=copy) if copy.follows_on else super().dictated(copy)

    def authorised(self, id: str) -> Self:
        if self.following and self.following.id == id:
            return evolve(self, following=evolve(self.following, in_force=True))
        # A Special Order for a failed train means that it has been got going again.
        return evolve(super().authorised(id), failed=self.failed and not id.startswith("SO"))

    def withdrawn(self, id: str) -> Self:
        return evolve(self, following=None) if self.following and self.following.id == id else super().withdrawn(id)

    def gone(self) -> Self:
        return type(self)(name=self.name, habits=self.habits)

    def _at(self, rails: Rails, body: Body) -> Self:
        place = rails.head(body.steps[-1])
        return evolve(self, body=body, place=place, moving=True, started=True, drawn_away=self.unreported)
