"""Choosing places, paths and clauses at random, and making slips in a line."""

import re
from collections.abc import Sequence
from random import Random

from attrs import evolve, frozen

from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Claim, Use
from safeworking.territory.layout import Kind
from safeworking.territory.places import Km, Named, Part, as_typed
from safeworking.territory.track import Leg, Span
from safeworking.text import typed
from safeworking.verification.checks.change import written_code

LENGTHS = (20, 300, 400, 401, 700, 800, 801, 1100, 1101, 1600)
_DROPPED = (
    r" (stationary|complete|told|finished|unfinished|unstarted|clear(?= speed)|speed \w+$"
    r"|left none|second \S+|pilot \S+|reason .*|code \S+|at .*(?= stationary.* told))"
)


@frozen
class Chooser:
    state: State
    random: Random

    def _trains(self) -> list[Train]:
        return [train for train in self.state.trains.values() if train.condition is not Condition.VEHICLES]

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
        return any(claim.use not in (Use.TOA, Use.LPA, Use.BLOCK, Use.RESERVATION, Use.VEHICLES) for claim in others)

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

    def _yard(self, name: str) -> list[Span]:
        return [span for span, element in self.state.territory.elements.items() if element.location == name]

    def _place(self, span: Span, whole: bool = True) -> str:
        element = self.state.territory.elements[span]
        if element.location and element.kind is Kind.ROAD and whole:
            return as_typed(Named(element.location, Part(span.road) if self._odds(0.97) else None))
        return (
            self._km(span)
            if element.kind is Kind.ROAD
            else self._km(evolve(span, start=span.start + 1, end=span.end - 1) if element.location else span)
        )

    def _via(self, path: Sequence[Span]) -> str:
        return "".join(f" via {self._place(span)}" for span in path[1:-1] if span.road == "loop")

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

    def _work_among(self, met: Sequence[Claim]) -> list[str]:
        return [claim.holder for claim in met if claim.use in (Use.TOA, Use.LPA) and self._odds(0.9)]

    def _joins(self, toas: list[str]) -> str:
        return "".join(f" with {id} code {written_code(id, 'supplementary')}" for id in toas)

    def _over(self, met: Sequence[Claim]) -> str:
        return "".join(f" over {claim.holder}" for claim in met if claim.use is Use.BLOCK and self._odds(0.9))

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
