"""Playing the rest of the day through, one order at a time, in the order of time."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache

from safeworking.control.forecast.board import Board
from safeworking.control.forecast.contests import Umpire
from safeworking.control.forecast.journeys import numbers
from safeworking.control.forecast.situation import Contest, Forecast, Move, Situation
from safeworking.control.forecast.timing import Timer
from safeworking.control.plan.paths import ends_of
from safeworking.territory.layout import Territory
from safeworking.text import fold, listed

# How many locations either side a move is checked against locking the line. An order that is due now is checked
# against every train.
_NEAR = 6
_NOTHING: Mapping[tuple[int, int, int], bool] = {}


def board_of(situation: Situation) -> Board:
    runners = situation.runners
    owners = dict.fromkeys(situation.obstacles, -1)
    owners |= {element: train for train, runner in enumerate(runners) for element in runner.held}
    return Board(
        [each.journey for each in runners], [each.at for each in runners], [each.held for each in runners], owners
    )


def play(
    situation: Situation, by_the_rules: bool = True, given: Mapping[tuple[int, int, int], bool] = _NOTHING
) -> Forecast:
    """Without the rules, it is first come, first served."""
    forecast = _Day(situation, by_the_rules, given, False).play()
    if forecast.stranded and not situation.obstacles:
        return _Day(situation, by_the_rules, given, True).play()
    return forecast


class _Day:
    def __init__(
        self, situation: Situation, by_the_rules: bool, given: Mapping[tuple[int, int, int], bool], thorough: bool
    ) -> None:
        self.situation, self.by_the_rules, self.thorough, self.clock = situation, by_the_rules, thorough, situation.now
        self.board = board_of(situation)
        self.timer = Timer.of(situation, self.board)
        self.ready = [max(each.ready, each.journey.due[each.at]) for each in situation.runners]
        self.leaves = [max(self.clock, each) for each in self.ready]
        waited = [each.waited for each in situation.runners]
        self.umpire = Umpire(situation, self.board, self.ready, self.leaves, waited, given)
        self.queue = sorted((self.leaves[train], self.ready[train], train) for train in range(len(self.ready)))
        # Whom each waiting train waits on, and the other way round.
        self.asleep: dict[int, set[int]] = {}
        self.watchers: dict[int, set[int]] = defaultdict(set)
        self.yielding: dict[int, Contest] = {}
        self.gave_way: dict[int, dict[int, Contest]] = defaultdict(dict)
        self.cause: dict[int, str] = {}
        # Pairs in which the first cannot wait for the second, since the second is waiting for it.
        self.in_the_way: dict[int, set[int]] = defaultdict(set)
        # Those that were not put away when they last moved.
        self.exposed = dict.fromkeys(train for train in range(len(self.ready)) if not self.board.is_put_away(train))
        # Those that are locked already, or behind an obstacle. They must not keep the rest from running.
        self.hopeless = set(self.board.stranded(self.exposed))
        if self.hopeless and self.board.way_out({*self.board.met, *self.hopeless} - {-1}, self.exposed):
            self.hopeless = set()
        # Hops that lead out of a standstill, though the quick check against locking cannot see it.
        self.way_out: list[int] = []
        self.moves: list[Move] = []
        self.contests: list[Contest] = []
        self.breaches: list[Contest] = []
        self.delay = 0.0

    def play(self) -> Forecast:
        tried = -1
        while self.queue:
            at, _, train = heapq.heappop(self.queue)
            self.clock = max(self.clock, at)
            self._consider(train)
            if not self.queue and (self.yielding or tried < len(self.moves)):
                tried = len(self.moves)
                self._stop_yielding(list(self.yielding))
                self._wake(list(self.asleep))
        stranded = {train: (self.board.at[train], self._obstruction(train)) for train in self.asleep}
        return Forecast(tuple(self.moves), stranded, self.delay, tuple(self.breaches), tuple(self.contests))

    def _consider(self, train: int) -> None:
        board = self.board
        if blockers := board.blockers(train):
            self.way_out = [] if self.way_out[:1] == [train] else self.way_out
            return self._sleep(train, blockers)
        road, enters = self.timer.road(train, 1), None if board.held[train] else self.timer.road(train, 0)
        after = max(self.clock, self.ready[train])
        depart, cause = self.timer.earliest(train, after, (road,) if enters is None else (road, enters))
        self.leaves[train] = depart
        if depart > self.clock:
            self.cause[train] = cause or self.cause.get(train, "")
            self._wake(each for each in self.watchers[train] if each in self.yielding)
            return heapq.heappush(self.queue, (depart, self.ready[train], train))
        contests = list(self.umpire.contests(train)) if self.by_the_rules else []
        for contest in (each for each in contests if each.gives_way and each.rival not in self.in_the_way[train]):
            if train not in self._waited_on([contest.rival]) and not self._is_stopped(contest.rival):
                self.contests.append(contest)
                self.yielding[train] = contest
                self.gave_way[train].setdefault(contest.rival, contest)
                self.leaves[train] = max(depart, self.umpire.arrives(contest.rival, contest.rival_hop + 1))
                return self._sleep(train, [contest.rival])
        if locking := self._would_lock(train, road):
            return self._sleep(train, locking)
        return self._go(train, road, enters, tuple(contests))

    def _go(self, train: int, road: int, enters: int | None, contests: tuple[Contest, ...]) -> None:
        journey, at, ready = self.board.journeys[train], self.board.at[train], self.ready[train]
        arrive = self.timer.take(train, road, enters, self.clock)
        gave_way, cause = tuple(self.gave_way.pop(train, {}).values()), self.cause.pop(train, "")
        cause = listed(self.board.journeys[each.rival].path.train for each in gave_way) or cause
        self.moves.append(Move(train, at, road, enters, ready, self.clock, arrive, cause, gave_way, contests))
        self.contests += contests
        self.breaches += (each for each in contests if each.rival_wait > each.rival_allowed)
        self.breaches += [each for each in gave_way if self.clock - ready > each.allowed][:1]
        self.exposed.pop(train, None)
        self.hopeless.discard(train)
        self.exposed |= dict.fromkeys(each for each in self.board.beside(train) if not self.board.is_put_away(each))
        self.way_out = self.way_out[1:] if self.way_out[:1] == [train] else self.way_out
        self._wake(self.way_out[:1])
        self.umpire.passed(train, at)
        self.umpire.waited[train] += self.clock - ready
        self.in_the_way.pop(train, None)
        if self.board.has_arrived(train):
            self.delay += self.situation.network.weight(journey.path.kind) * max(0, arrive - journey.path.end) / 60
        else:
            self.ready[train] = self.leaves[train] = max(arrive + journey.dwells[at + 1], journey.due[at + 1])
            heapq.heappush(self.queue, (self.ready[train], self.ready[train], train))
        self._wake(self.watchers.pop(train, ()))

    def _would_lock(self, train: int, road: int) -> set[int]:
        """Whom it must wait on, if the move would leave a train with no way out that had one before."""
        board = self.board
        near = [*self.exposed]
        if not (self.thorough or self.way_out) and self.clock > self.situation.now:
            roads = _roads_near(self.situation.territory, board.journeys[train].stops[board.at[train] + 1].location)
            near = [each for each in near if board.held[each][0] in roads]
        near.append(train)
        board.met.clear()
        board.step(train, road)
        after = set(board.stranded(near)) - (self.hopeless - {train})
        board.step_back()
        if not after or self.way_out[:1] == [train]:
            self.way_out = self.way_out if after else []
            return set()
        return (after | board.met) - {train} or {-1}

    def _sleep(self, train: int, on: Iterable[int]) -> None:
        self.asleep[train] = set(on)
        for other in self.asleep[train]:
            self.watchers[other].add(train)
        if train not in self.yielding:
            if (first := max(self.asleep[train])) >= 0:
                self.cause[train] = self.board.journeys[first].path.train
            # Whoever is giving way to this train cannot, if this one is waiting on it in turn.
            ahead = self._waited_on(self.asleep[train])
            giving = (each for each in ahead if each in self.yielding and train in self._waited_on(self.asleep[each]))
            self._stop_yielding(list(giving)[:1])
            knot = self._waited_on([train])
            if not self.way_out and all(each in self.asleep and each not in self.yielding for each in knot):
                self.way_out = self.board.way_out(knot, self.exposed.keys() - self.hopeless)
                self._wake(self.way_out[:1])
            if self._is_stopped(train):
                self._stop_yielding([each for each in self.watchers[train] if each in self.yielding])

    def _waited_on(self, trains: Iterable[int]) -> list[int]:
        found = list(trains)
        for train in found:
            found += [each for each in self.asleep.get(train, ()) if each not in found]
        return found

    def _is_stopped(self, train: int) -> bool:
        return bool(self.situation.obstacles) and -1 in self._waited_on([train])

    def _stop_yielding(self, trains: list[int]) -> None:
        for train in trains:
            self.in_the_way[train].add(self.yielding[train].rival)
            self.gave_way[train].pop(self.yielding[train].rival, None)
        self._wake(trains)

    def _wake(self, trains: Iterable[int]) -> None:
        for train in list(trains):
            if self.asleep.pop(train, None) is not None:
                self.yielding.pop(train, None)
                heapq.heappush(self.queue, (self.clock, self.ready[train], train))

    def _obstruction(self, train: int) -> str:
        journey, at = self.board.journeys[train], self.board.at[train]
        for hop, stop in zip(journey.hops[at:], journey.stops[at + 1 :], strict=True):
            roads = stop.roads if all(road in self.situation.obstacles for road in stop.roads) else ()
            if name := next(filter(None, map(self.situation.obstacles.get, (*hop.needs, *roads))), None):
                return name
        others = (self.board.journeys[each].path.train for each in sorted(self.asleep[train]) if each >= 0)
        return listed(others) or listed(dict.fromkeys(self.situation.obstacles.values()))


@lru_cache(maxsize=65_536)
def _roads_near(territory: Territory, name: str) -> frozenset[int]:
    depths = {name: 0}
    for here in (queue := [name]):
        exits = (territory.locations[fold(here)].exit(down) for down in (True, False) if depths[here] < _NEAR)
        for there in (end for exit in exits for leg in territory.onward(exit) for end in ends_of(territory, leg.span)):
            if there not in depths:
                depths[there] = depths[here] + 1
                queue.append(there)
    return frozenset(numbers(territory)[road] for each in depths for road in territory.locations[fold(each)].roads)
