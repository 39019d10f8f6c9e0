"""The world's side of a search: each actor's distinct states, and what can happen among them."""

import re
from collections.abc import Iterator
from itertools import permutations

from attrs import evolve, field, frozen

from safeworking.rules.records.state import State
from safeworking.territory.track import Road, Span
from safeworking.verification.checks.states import covers, holdings
from safeworking.verification.claims import Breach, SafetyClaim
from safeworking.verification.search.radio import Notice, rails_of
from safeworking.verification.search.scope import Scope
from safeworking.verification.search.world.actors import Actor
from safeworking.verification.search.world.calls import calls
from safeworking.verification.search.world.crews import PORTION, Crew, Habits
from safeworking.verification.search.world.hazards import agreed, is_excused, stops_short
from safeworking.verification.search.world.parties import Party


@frozen(eq=False)
class Pose:
    """One state of one actor, with everything that depends on that alone worked out once."""

    actor: Actor
    mask: int
    options: dict[object, list[tuple[str, "Pose"]]] = field(factory=dict)


# Poses are interned, so worlds compare by identity.
World = tuple[Pose, ...]


class Ground:
    def __init__(self, scope: Scope) -> None:
        self.rails = rails_of(scope.survey, scope.marks)
        self._poses: dict[Actor, Pose] = {}
        self._masks: dict[Span, int] = {}
        self._spans = [Span(p.line, p.start, p.end, Road(p.road or "all")) for p in self.rails.pieces]
        actors: list[Actor] = [Crew(name=p.number, habits=evolve(p.habits, steady=scope.steady)) for p in scope.trains]
        self._parts = any(plan.habits.front for plan in scope.trains)
        actors += [Party(name=plan.name) for plan in scope.parties] + [
            Crew(name=PORTION, habits=Habits())
        ] * self._parts
        self._index = {actor.name: index for index, actor in enumerate(actors)}
        self._rescues = any(re.search("assist|shunt", order) for plan in scope.trains for order in plan.orders)
        self._strays = any(plan.habits.may_overrun for plan in scope.trains)
        self.start = tuple(map(self._pose, actors))

    def calls(self, pose: Pose) -> list[tuple[str, Pose]]:
        if "calls" not in pose.options:
            pose.options["calls"] = [(line, self._pose(actor)) for line, actor in calls(pose.actor, self.rails)]
        return pose.options["calls"]

    def called(self, world: World, index: int, changed: Pose) -> World:
        """The world once the desk has accepted a call."""
        if changed is world[index]:
            return world
        world = (*world[:index], changed, *world[index + 1 :])
        return self._released(world) if self._rescues else world

    def told(self, world: World, notices: tuple[Notice, ...]) -> list[World]:
        index = self._index[notices[0].party]
        pose = world[index]
        if notices not in pose.options:
            actors = [pose.actor]
            for notice in notices:
                actors = [after for actor in actors for after in notice.heard_by(actor)]
            pose.options[notices] = [("", self._pose(actor)) for actor in actors]
        return [(*world[:index], changed, *world[index + 1 :]) for _, changed in pose.options[notices]]

    def deeds(self, world: World) -> Iterator[tuple[str, World]]:
        for index, pose in enumerate(world):
            if "deeds" not in pose.options:
                pose.options["deeds"] = [(text, self._pose(actor)) for text, actor in pose.actor.deeds(self.rails)]
            for text, changed in pose.options["deeds"]:
                if not ((self._rescues or self._strays) and self._is_in_the_way(world, pose, changed)):
                    yield text, (*world[:index], changed, *world[index + 1 :])
        if self._rescues:
            yield from self._couplings(world)
        if self._parts:
            yield from self._partings(world)

    def meetings(self, before: World, after: World) -> Iterator[Breach]:
        """Who moved matters, so this is asked of each step rather than each state."""
        for was, pose in zip(before, after, strict=True):
            if pose is not was and pose.mask and (pose.mask != was.mask or pose.actor.has_moved(was.actor)):
                for other in after:
                    if other.mask & pose.mask and other is not pose and not self._is_allowed(pose.actor, other.actor):
                        yield self._meeting(pose, other)

    def held(self, state: State) -> dict[str, int]:
        """The pieces that the desk holds for each party."""
        return {party: sum(map(self._mask, set(track))) for party, track in holdings(state).items()}

    def strays(self, world: World, state: State, held: dict[str, int]) -> Iterator[Breach]:
        for pose in world:
            crew = pose.actor
            if isinstance(crew, Crew) and not crew.astray and (outside := pose.mask & ~held.get(crew.name, 0)):
                # A portion that the desk has not heard of must be on its own train's track.
                owners = (each.actor.name for each in world if getattr(each.actor, "unreported", False))
                for name in owners if crew.name == PORTION else crew.towing:
                    outside &= ~held.get(name, 0)
                if outside:
                    where = state.territory.describe((self._spans[outside.bit_length() - 1],))
                    yield Breach(SafetyClaim.HELD, f"Part of train {crew.name} is on {where}, which it does not hold.")

    def _pose(self, actor: Actor) -> Pose:
        if actor not in self._poses:
            self._poses[actor] = Pose(actor, actor.occupies(self.rails))
        return self._poses[actor]

    def _is_allowed(self, arriving: Actor, other: Actor) -> bool:
        return is_excused(arriving, other) or agreed(arriving, other, self.rails)

    def _is_in_the_way(self, world: World, was: Pose, mover: Pose) -> bool:
        met = (other.actor for other in world if other is not was and mover.mask & ~was.mask & other.mask)
        return any(
            stops_short(mover.actor, each) or (isinstance(each, Crew) and is_excused(mover.actor, each)) for each in met
        )

    def _partings(self, world: World) -> Iterator[tuple[str, World]]:
        portion = world[-1].actor
        for index, pose in enumerate(world):
            if isinstance(pose.actor, Crew) and isinstance(portion, Crew):
                for front, rear in pose.actor.partings(self.rails, portion):
                    after = (*world[:index], self._pose(front), *world[index + 1 : -1], self._pose(rear))
                    yield f"The rear portion of train {front.name} is left behind.", after

    def _couplings(self, world: World) -> Iterator[tuple[str, World]]:
        for (i, one), (j, other) in permutations(enumerate(world), 2):
            if isinstance(one.actor, Crew) and isinstance(other.actor, Crew) and stops_short(one.actor, other.actor):
                for rescuer, towed in one.actor.couplings(self.rails, other.actor):
                    after = list(world)
                    after[i], after[j] = self._pose(rescuer), self._pose(towed)
                    yield f"Train {rescuer.name} couples to train {towed.name}.", tuple(after)

    def _released(self, world: World) -> World:
        """A recovered train may run again once the train that it became part of has left."""
        crews = [pose.actor for pose in world if isinstance(pose.actor, Crew)]
        aboard = {name for crew in crews for name in crew.towing + crew.absorbed}
        free = {crew.name: self._pose(crew.gone()) for crew in crews if crew.towed and crew.name not in aboard}
        return tuple(free.get(pose.actor.name, pose) for pose in world)

    def _meeting(self, arriving: Pose, other: Pose) -> Breach:
        a, b = arriving.actor, other.actor
        piece = self.rails.pieces[(arriving.mask & other.mask).bit_length() - 1]
        where = f"between km {piece.start / 1000:.3f} and {piece.end / 1000:.3f} on the {piece.line} line"
        if isinstance(a, Crew) and isinstance(b, Crew):
            return Breach(SafetyClaim.NO_COLLISION, f"Trains {a.name} and {b.name} meet {where}.")
        first, second = (f"train {each.name}" if isinstance(each, Crew) else f"{each.name}'s party" for each in (a, b))
        return Breach(SafetyClaim.SAFE_WORKSITE, f"{first[0].upper()}{first[1:]} comes upon {second} {where}.")

    def _mask(self, span: Span) -> int:
        if span not in self._masks:
            self._masks[span] = sum(1 << index for index, piece in enumerate(self._spans) if covers([span], piece))
        return self._masks[span]
