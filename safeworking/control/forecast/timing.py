"""When each element is next free, as the moves are made."""

from collections import defaultdict
from collections.abc import Iterable

from attrs import define, field

from safeworking.control.forecast.board import Board
from safeworking.control.forecast.journeys import Held
from safeworking.control.forecast.situation import Closed, Situation


@define
class Timer:
    board: Board
    free: dict[int, tuple[int, str]]
    closed: dict[int, list[Closed]] = field(factory=lambda: defaultdict(list))

    @classmethod
    def of(cls, situation: Situation, board: Board) -> "Timer":
        timer = cls(board, dict(situation.busy))
        for window in situation.closed:
            for element in window.elements:
                timer.closed[element].append(window)
        return timer

    def road(self, train: int, ahead: int) -> int:
        """The one that is free sooner. If both are free, a train that is booked to stand takes the loop."""
        journey, at = self.board.journeys[train], self.board.at[train] + ahead
        roads = self.board.free_roads(train, ahead)
        timing, due = journey.path.timings[at], journey.due[self.board.at[train]]
        stands = journey.stops[at].fits and timing.depart - timing.arrive > journey.dwells[at]
        return min(roads[::-1] if stands else roads, key=lambda road: max(due, self.free.get(road, (0,))[0]))

    def earliest(self, train: int, after: int, roads: Iterable[int]) -> tuple[int, str]:
        """When its order could be given, and what it would be waiting for."""
        journey, at, held = self.board.journeys[train], self.board.at[train], self.board.held[train]
        depart, cause = after, ""
        for element in (*journey.hops[at].needs, *roads, *(() if held else journey.entering)):
            if (
                element in self.free
                and self.free[element][0] > depart
                and (not held or self.free[element][1] != journey.path.train)
            ):
                depart, cause = self.free[element]
        while self.closed and (later := self._closure(train, depart)):
            depart, cause = later
        return depart, cause

    def take(self, train: int, road: int, enters: int | None, depart: int) -> int:
        """Make the move, and return when it arrives."""
        board = self.board
        journey, at = board.journeys[train], board.at[train]
        hop, name, arrive = journey.hops[at], journey.path.train, depart + journey.runs[at]
        was: Held = board.held[train] if enters is None else (enters, *journey.entering)
        clear = depart + round(journey.runs[at] * hop.clears), name
        self.free |= dict.fromkeys(was, clear)
        beyond = hop.needs.index(hop.section)
        self.free |= dict.fromkeys(hop.needs[:beyond], clear) | dict.fromkeys(
            (*hop.needs[beyond:], road), (arrive, name)
        )
        board.step(train, road)
        return arrive

    def _closure(self, train: int, depart: int) -> tuple[int, str] | None:
        """It does not leave a loop unless it can get to the next that it fits."""
        journey, first = self.board.journeys[train], self.board.at[train]
        for at in range(first, len(journey.hops)):
            lead = journey.least[at] - journey.least[first]
            start = max(depart + lead, journey.due[at])
            for element in (*journey.hops[at].needs, journey.stops[at + 1].roads[0]):
                for window in self.closed.get(element, ()):
                    if start < window.closes and start + journey.runs[at] > window.opens:
                        return window.closes - lead, window.name
            if journey.stops[at + 1].fits:
                break
        return None
