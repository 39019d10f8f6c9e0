"""Who stands where, with no regard to time, and whether they can all still get away.

A train is put away when it fits in a loop whose other road is free, or holds a train going the other way. If every
train is put away, the foremost in each direction can always go on. So a position is safe if each train that is
not put away can be.
"""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice

from attrs import define, field

from safeworking.control.forecast.journeys import Held, Journey

_DEEPEST = 60
_MOST_POSITIONS = 1000


@define
class Board:
    """Trains go by their index. A negative owner is something that will not move."""

    journeys: Sequence[Journey]
    at: list[int]
    # Each train's road and then the rest of its elements. It holds none before it enters or after it leaves.
    held: list[Held]
    owners: dict[int, int]
    # Whoever has been in the way since this was last cleared.
    met: set[int] = field(factory=set)
    _undo: list[tuple[int, Held]] = field(factory=list)

    def has_arrived(self, train: int) -> bool:
        return self.at[train] == len(self.journeys[train].hops)

    def is_put_away(self, train: int) -> bool:
        if not self.held[train]:
            return True
        stop = self.journeys[train].stops[self.at[train]]
        if not stop.fits:
            return False
        other = self.owners.get(stop.roads[stop.roads[0] == self.held[train][0]])
        return other is None or other < 0 or self.journeys[other].stops[self.at[other]].down != stop.down

    def free_roads(self, train: int, ahead: int = 1) -> list[int]:
        roads = self.journeys[train].stops[self.at[train] + ahead].roads
        return [road for road in roads if self.owners.get(road, train) == train]

    def blockers(self, train: int) -> list[int]:
        """Those who stand in the way of its next hop."""
        journey, at, owners = self.journeys[train], self.at[train], self.owners
        needs = journey.hops[at].needs if self.held[train] else (*journey.hops[at].needs, *journey.entering)
        found = [owners[each] for each in needs if owners.get(each, train) != train]
        for ahead in (1,) if self.held[train] else (0, 1):
            if not self.free_roads(train, ahead):
                found += [owners[road] for road in journey.stops[at + ahead].roads]
        return found

    def step(self, train: int, road: int) -> None:
        hop, was = self.journeys[train].hops[self.at[train]], self.held[train]
        self._undo.append((train, was))
        self.at[train] += 1
        self._hold(train, () if self.has_arrived(train) else (road, *hop.tail, *(was if hop.straddles else ())))

    def step_back(self) -> None:
        train, was = self._undo.pop()
        self.at[train] -= 1
        self._hold(train, was)

    def stranded(self, trains: Iterable[int]) -> list[int]:
        """Those for whom no way was found to be put away. The search is greedy, so there may yet be one."""
        mark, pending = len(self._undo), list(trains)
        while len(left := [t for t in pending if not (self.is_put_away(t) or self._escape(t, ()))]) < len(pending):
            pending = left
        self._back_to(mark)
        return pending

    def way_out(self, movers: Collection[int], trains: Collection[int]) -> list[int]:
        """The fewest hops by the movers after which none of the trains is stranded, or none if it finds none."""
        seen, queue, mark = set(), [list[int]()], len(self._undo)
        for hops in islice(queue, _MOST_POSITIONS):
            for train in hops:
                self.step(train, self.free_roads(train)[0])
            done = bool(hops) and not self.stranded({*trains, *movers})
            for train in (each for each in movers if not (done or self.has_arrived(each) or self.blockers(each))):
                if (key := tuple(sorted((*hops, train)))) not in seen:
                    seen.add(key)
                    queue.append([*hops, train])
            self._back_to(mark)
            if done:
                return hops
        return []

    def beside(self, train: int) -> list[int]:
        """The trains at its location, itself among them."""
        roads = self.journeys[train].stops[self.at[train]].roads if self.held[train] else ()
        return [owner for road in roads if (owner := self.owners.get(road, -1)) >= 0]

    def _escape(self, train: int, waiting: Collection[int]) -> bool:
        """Run it on until it is put away, moving others on ahead of it if need be."""
        mark, waiting = len(self._undo), (*waiting, train)
        while True:
            while blockers := self.blockers(train):
                self.met.update(blockers)
                movable = (each for each in blockers if each >= 0 and each not in waiting and len(waiting) < _DEEPEST)
                if not any(self._escape(each, waiting) for each in sorted(movable, key=self.is_put_away)):
                    self._back_to(mark)
                    return False
            self.step(train, self.free_roads(train)[0])
            if self.is_put_away(train):
                return True

    def _back_to(self, mark: int) -> None:
        while len(self._undo) > mark:
            self.step_back()

    def _hold(self, train: int, held: Held) -> None:
        for each in self.held[train]:
            if self.owners.get(each) == train:
                del self.owners[each]
        self.held[train] = held
        for each in held:
            self.owners[each] = train
