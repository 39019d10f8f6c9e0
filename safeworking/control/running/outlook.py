"""The advice: how each train is running, who should wait where, and the orders to compile now."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import frozen

from safeworking.control.forecast.journeys import spans
from safeworking.control.forecast.situation import Contest, Forecast, Move, Situation
from safeworking.control.running.progress import Progress, minutes
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.places import Named, Part, as_typed


@frozen
class Hold:
    train: str
    location: str
    start: int
    # None if it is until further notice.
    until: int | None
    waits_for: str
    why: str


@frozen
class Offer:
    train: str
    depart: int
    # To be entered in turn. Capitals stand for what is not known.
    lines: tuple[str, ...]
    move: Move


@frozen
class Outlook:
    state: State
    situation: Situation
    forecast: Forecast
    running: Sequence[Progress]
    # The progress of each of the situation's runners.
    runners: Sequence[Progress]

    def name(self, train: int) -> str:
        return self.runners[train].path.train

    def arrivals(self) -> Mapping[int, int]:
        return {move.train: move.arrive for move in self.forecast.moves if move.train not in self.forecast.stranded}

    def holds(self) -> Iterator[Hold]:
        lost: dict[tuple[int, str], Contest] = {}
        for move in self.forecast.moves:
            lost |= {(each.rival, self.name(move.train)): each for each in move.goes_before}
            if move.waits_for and move.depart - max(move.ready, self.situation.now) >= 60:
                location = self.situation.runners[move.train].journey.stops[move.at].location
                why = self._why(move, lost.get((move.train, move.waits_for)))
                yield Hold(self.name(move.train), location, move.ready, move.depart, move.waits_for, why)
        for train, (at, obstruction) in self.forecast.stranded.items():
            timing = self.runners[train].path.timings[at]
            why = "The line is locked: no way was found for them to cross. One must set back, on a Special Order."
            why = "The way is not clear." if self.situation.obstacles else why
            yield Hold(self.name(train), timing.location, timing.depart, None, obstruction, why)

    def offers(self, lead: int) -> Iterator[Offer]:
        """Orders that are due within `lead` seconds, and that are first in line for all of their track."""
        now, taken, moved = self.situation.now, set[int](), set[int]()
        for move in (each for each in self.forecast.moves if each.depart <= now + lead):
            journey, name = self.situation.runners[move.train].journey, self.name(move.train)
            entering = () if move.enters is None else (move.enters, *journey.entering)
            needs = {*journey.hops[move.at].needs, move.road, *entering}
            busy = any(self.situation.busy.get(each, (0, name))[1] != name for each in needs)
            waits = move.depart > max(now, move.ready)
            if not (move.train in moved or needs & taken or busy or waits) and (lines := self._lines(move)):
                yield Offer(name, move.depart, lines, move)
            moved.add(move.train)
            taken |= needs | {*self.situation.runners[move.train].held}

    def explain(self, contest: Contest) -> str:
        """For the train that the advice holds."""
        train, rival = self.name(contest.train), self.name(contest.rival)
        held, first = (train, rival) if contest.gives_way else (rival, train)
        other = minutes(contest.rival_wait if contest.gives_way else contest.wait)
        said = "The priority rules are suspended." if self.situation.suspended else " ".join(contest.ruling.reasons)
        if not contest.is_open:
            return said
        return (
            f"{said} Holding {held} costs less, counting the trains behind; {first} would have waited {other} minutes."
        )

    def _why(self, move: Move, lost: Contest | None) -> str:
        if contests := move.gave_way or ([lost] if lost and not lost.gives_way else []):
            return " ".join(map(self.explain, contests))
        if lost:
            return f"The rules would put it first, but {move.waits_for} has to move to make room."
        return f"The track is held by {move.waits_for}."

    def _lines(self, move: Move) -> tuple[str, ...]:
        path, orders = self.runners[move.train].path, self.state.orders_of(self.name(move.train))
        order = f"order {path.train} to {self._road(move.road)}"
        if move.enters is not None:
            if path.train in self.state.trains:
                return ()  # the last train of that number is still here
            length = path.length or "METRES"
            return f"train {path.train} length {length} loco {path.loco or 'LOCO'} at {self._road(move.enters)}", order
        if not orders:
            return (order,)
        return (f"{order} after {orders[0].id}",) * (len(orders) == 1 and orders[0].status is Status.IN_FORCE)

    def _road(self, number: int) -> str:
        span = spans(self.state.territory)[number]
        return as_typed(Named(self.state.territory.elements[span].location or "", Part(span.road)))
