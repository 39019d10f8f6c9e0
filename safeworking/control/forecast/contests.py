"""Finding the trains that want the same stretch, and putting each pair to the priority rules."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from attrs import define, evolve, field

from safeworking.control.forecast.board import Board
from safeworking.control.forecast.situation import Contest, Situation
from safeworking.control.priority.contenders import EITHER, PLAN, A, B, Contender, Ruling, Terms
from safeworking.control.priority.ruling import allowance, rule_on

# A minute's wait that will be made up again still counts for this much, since it uses up the margin.
_RECOVERED = 0.25
# Seconds. If either of two on-time trains would wait longer, the plan itself is at fault.
_PLAN_IS_OUT = 120

# How long the train would wait for its rival, how long the rival would wait for it, and at which of its stops.
_Waits = tuple[int, int, int]


@define
class Umpire:
    situation: Situation
    board: Board
    # When each train could leave its stop; the earliest that it now will; and how long it has been held.
    ready: list[int]
    leaves: list[int]
    waited: list[int]
    # Contests whose outcome is given: whether the train gives way.
    given: Mapping[tuple[int, int, int], bool]
    _users: dict[int, list[tuple[int, int, int]]] = field(factory=lambda: defaultdict(list))

    def __attrs_post_init__(self) -> None:
        for train, journey in enumerate(self.board.journeys):
            for at in range(self.board.at[train], len(journey.hops)):
                self._users[journey.hops[at].section].append((journey.due[at], train, at))
        for users in self._users.values():
            users.sort()

    def passed(self, train: int, at: int) -> None:
        journey = self.board.journeys[train]
        self._users[journey.hops[at].section].remove((journey.due[at], train, at))

    def departs(self, train: int, at: int) -> int:
        """If nothing more held it up."""
        journey = self.board.journeys[train]
        return max(journey.due[at], self.leaves[train] + journey.least[at] - journey.least[self.board.at[train]])

    def arrives(self, train: int, at: int) -> int:
        return self.departs(train, at - 1) + self.board.journeys[train].runs[at - 1]

    def refuge(self, train: int) -> int:
        """Its next stop with a loop that it fits, or its last."""
        stops = self.board.journeys[train].stops
        return next((at for at in range(self.board.at[train] + 1, len(stops)) if stops[at].fits), len(stops) - 1)

    def contests(self, train: int) -> Iterator[Contest]:
        board, now = self.board, self.leaves[train]
        journey, at, refuge = board.journeys[train], board.at[train], self.refuge(train)
        here, section, outside = journey.stops[at], journey.hops[at].section, not board.held[train]
        if len(here.roads) < 2 and not outside:
            return  # nobody could get past it here
        horizon = now + 3 * (self.arrives(train, refuge) - now)
        named = {rival for each, rival, where in self.given if (each, where) == (train, section)}
        for due, rival, hop in self._users[section]:
            if due > horizon and not named:
                return
            if rival == train or (due > horizon and rival not in named):
                continue
            stops, waits = board.journeys[rival].stops, None
            if stops[hop].location != here.location:
                waits = self._meeting(train, rival, hop) if outside or here.fits or stops[hop + 1].fits else None
            elif outside or here.fits or board.at[rival] == hop:
                waits = self._following(train, rival, hop, refuge)
            if waits and (waits[1] > 0 or rival in named):
                yield self._contest(train, rival, hop, *waits)

    def _meeting(self, train: int, rival: int, hop: int) -> _Waits | None:
        """They contest everything up to the next place where they could cross."""
        board = self.board
        mine, theirs, far, start = board.journeys[train].stops, board.journeys[rival].stops, board.at[train] + 1, hop
        while not (mine[far].fits or theirs[start].fits) and far + 1 < len(mine) and start:
            if theirs[start - 1].location != mine[far + 1].location:
                break
            if start == board.at[rival]:
                return None  # it is already inside, which the check against locking sees to
            far, start = far + 1, start - 1
        wait = self.arrives(rival, hop + 1) - self.leaves[train]
        return wait, max(0, self.arrives(train, far) - self.departs(rival, start)), start

    def _following(self, train: int, rival: int, hop: int, refuge: int) -> _Waits:
        """Whoever goes second is held to a section behind, up to the next place where this train could be passed."""
        mine, theirs, at = self.board.journeys[train], self.board.journeys[rival], self.board.at[train]
        wait, rival_wait, where = 0, 0, hop
        for ours, others in zip(range(at, refuge), range(hop, len(theirs.hops)), strict=False):
            if mine.hops[ours].section != theirs.hops[others].section:
                break
            wait = max(wait, self.arrives(rival, others + 1) - self.departs(train, ours))
            rival_wait, where = max(
                (rival_wait, where), (self.arrives(train, ours + 1) - self.departs(rival, others), others)
            )
        return wait, rival_wait, where

    def _contest(self, train: int, rival: int, hop: int, wait: int, rival_wait: int, where: int) -> Contest:
        situation, journeys, at = self.situation, self.board.journeys, self.board.at[train]
        a, b = self._contender(train, at), self._contender(rival, where)
        prefers = (
            A if (a.name, b.name) in situation.preferences else B if (b.name, a.name) in situation.preferences else None
        )
        ruling = rule_on(situation.network, a, b, Terms(prefers, situation.passenger_precedence))
        limits = (allowance(situation.network, ruling, A, a, b), allowance(situation.network, ruling, B, b, a))
        if prefers and ruling.prefer == prefers:
            limits = (0, None) if prefers == A else (None, 0)
        allowed, rival_allowed = (math.inf if each is None or situation.suspended else each * 60 for each in limits)
        # A limit is on the whole wait, including what has passed.
        waits = wait + self._standing(train), rival_wait + self._standing(rival)
        if ruling.prefer == PLAN and min(wait, rival_wait) > 60 * situation.network.tolerance + _PLAN_IS_OUT:
            ruling = Ruling(
                EITHER, (), None, ("Neither train is late, but their paths conflict. No rule covers that.",)
            )
        if ruling.prefer == PLAN:
            gives_way = journeys[rival].due[hop] < journeys[train].due[at]
        elif (waits[0] <= allowed) != (waits[1] <= rival_allowed):
            gives_way = waits[0] <= allowed
        else:
            gives_way = self._cost(train, at, wait) < self._cost(rival, where, rival_wait)
        section = journeys[train].hops[at].section
        found = Contest(
            self.leaves[train], train, rival, section, hop, ruling, *waits, allowed, rival_allowed, gives_way
        )
        return evolve(found, gives_way=self.given[found.key]) if found.key in self.given else found

    def _standing(self, train: int) -> int:
        return self.leaves[train] - self.ready[train]

    def _contender(self, train: int, waits_at: int) -> Contender:
        """As it was running before its present wait. It can make up only what its path has to spare further on."""
        journey, at = self.board.journeys[train], self.board.at[train]
        late = self.ready[train] - journey.due[at]
        late_there = max(0, late - (journey.slack(at) - journey.slack(waits_at)))
        held = min(late_there, self.waited[train])
        recovery = max(0, journey.slack(waits_at) - (late_there - held))
        path, healthy = journey.path, self.situation.runners[train].healthy
        return Contender(path.train, path.kind, late // 60, healthy, recovery=recovery // 60, held=-(-held // 60))

    def _cost(self, train: int, at: int, wait: int) -> float:
        journey = self.board.journeys[train]
        spare = max(0, journey.slack(at) - (self.departs(train, at) - journey.due[at]))
        lost = max(0, wait - spare)
        return self.situation.network.weight(journey.path.kind) * (lost + _RECOVERED * (wait - lost))
