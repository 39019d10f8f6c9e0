"""A day played with seeded delays. The adviser's orders go through the real kernel, and its journal."""

import heapq
from collections.abc import Callable, Iterator, Sequence
from datetime import UTC, datetime
from random import Random

from attrs import define, evolve, field, frozen

from safeworking.control.controller import Controller
from safeworking.control.forecast.journeys import Journey, journey, length_of
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.plan.paths import TrainPath
from safeworking.control.priority.networks import Cause, TrainClass
from safeworking.control.records import Delay, Due, Particulars, plans_book, running_book
from safeworking.control.running.outlook import Offer, Outlook
from safeworking.control.timetable.services import is_a_number
from safeworking.desk.codes import without_codes
from safeworking.desk.engine import Engine
from safeworking.desk.paperwork import Clerk, Filing
from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.journal.address import Address
from safeworking.journal.entry import stamp
from safeworking.journal.store import Journal
from safeworking.language.writing import granting_lines
from safeworking.territory.layout import Territory
from safeworking.territory.places import as_typed
from safeworking.text import fold, typed

OFFICER = "Simulator"
# Each is a chance, and the mean minutes of the delay when it happens.
_AT_ENTRY = {True: (0.3, 10), False: (0.5, 30)}
_IN_A_SECTION = (0.05, 10)
_NOT_THE_OPERATORS_FAULT = 0.5
_COPIED = ("timetable", "access")
_GIVE_UP = 3 * 86_400


@frozen
class Mishap:
    seconds: int
    cause: Cause


@frozen
class Given:
    """An order, as it turned out."""

    path: TrainPath
    at: int
    ready: int
    depart: int
    arrive: int
    # What the adviser knew when it gave the order.
    outlook: Outlook


@define
class _Crew:
    journey: Journey
    mishaps: list[Mishap]
    ready: int
    at: int = 0
    order: str = ""
    codes: dict[str, str] = field(factory=dict)


class Simulation:
    def __init__(
        self,
        territory: Territory,
        plan: DailyPlan,
        seed: int,
        by_the_rules: bool = True,
        journal: Address | None = None,
        paperwork: Journal | None = None,
    ) -> None:
        """`journal` must be new. It starts with a copy of what is on file in `paperwork`."""
        consists = (
            {(each.train, each.day): each for each in running_book(paperwork).of(Particulars)} if paperwork else {}
        )
        paths = [_made_up(path, consists.get((path.train, path.day))) for path in plan.paths if path.day == plan.day]
        _require_runnable(territory, plan, paths)
        self.plan, self.by_the_rules = evolve(plan, paths=tuple(paths)), by_the_rules
        self.now = min(path.start for path in paths) - 3600
        survey = evolve(territory.survey, name=f"{territory.name} (simulated)")
        self.engine = Engine(journal, survey, OFFICER, lambda: datetime.fromtimestamp(self.now, UTC))
        if not self.engine.journal.is_new:
            self.engine.close()
            raise InputError(f"{self.engine.journal.name}: already holds a journal. A simulation needs a new one.")
        self.engine.areas = self.engine.state.territory.areas
        self.clerk = Clerk(self.engine.journal, OFFICER, self.engine.clock)
        if paperwork:
            self._copy(paperwork, list(consists.values()))
        self.controller = Controller(self.engine.journal, self.engine.clock())
        self.given: list[Given] = []
        self.arrived: dict[TrainPath, int] = {}
        self._crews = {path: _crew(self.engine.state.territory, path, seed) for path in paths}
        self._events = sorted((path.start, index, "presents") for index, path in enumerate(paths))

    def run(self) -> "Simulation":
        day, paths = self.plan.day, self.plan.paths
        plans_book(self.engine.journal).file(
            self.clerk, "", lambda: Filing([self.plan], f"The plan for {day}.", str(day))
        )
        deadline = max(path.end for path in paths) + _GIVE_UP
        wake: int | None = self._events[0][0]
        while wake is not None and wake < deadline:
            self.now = wake
            while self._events and self._events[0][0] <= self.now:
                _, index, what = heapq.heappop(self._events)
                self._happen(self._crews[paths[index]], what)
            again = self._advise() if any(crew.ready <= self.now for crew in self._standing()) else None
            times = (again, *(each[0] for each in self._events[:1]), *(crew.ready for crew in self._standing()))
            wake = min((each for each in times if each is not None and each > self.now), default=None)
        return self

    def weighted_delay(self, weight: Callable[[TrainClass], int]) -> float:
        return sum(weight(path.kind) * max(0, at - path.end) / 60 for path, at in self.arrived.items())

    def late_if_alone(self) -> dict[TrainPath, int]:
        """The seconds that each train's own delays would have cost it, with the line to itself."""
        late = {}
        for path, crew in self._crews.items():
            made, at = crew.journey, path.start + crew.mishaps[0].seconds
            for due, dwell, run, mishap in zip(made.due, made.dwells, made.runs, crew.mishaps[1:], strict=False):
                at = max(due, at + dwell) + run + mishap.seconds
            late[path] = max(0, at - path.end)
        return late

    def _copy(self, source: Journal, consists: list[Particulars]) -> None:
        journal, at = self.engine.journal, stamp(self.engine.clock())
        with journal.transaction():
            filed = (entry for topic in _COPIED for _, entry in source.paperwork(topic))
            journal.append(journal.head(), (evolve(entry, at=at) for entry in filed))
        running_book(journal).file(self.clerk, "", lambda: Filing(consists, "The consists on file."))

    def _standing(self) -> Iterator[_Crew]:
        return (crew for path, crew in self._crews.items() if not crew.order and path not in self.arrived)

    def _advise(self) -> int | None:
        """Give the orders that are due, and return when to look again."""
        outlook = self.controller.outlook(self.engine.state, self.now, self.by_the_rules, reconsidered=0)
        crews = [self._crews[each.path] for each in outlook.runners]
        for offer in outlook.offers(lead=0):
            if not (crew := crews[offer.move.train]).order and crew.ready <= self.now:
                self._give(crew, offer, outlook)
        waiting = (
            move.depart
            for move in outlook.forecast.moves
            if not crews[move.train].order and move.at == crews[move.train].at
        )
        return max(self.now + 60, min(waiting, default=self.now + 900))

    def _give(self, crew: _Crew, offer: Offer, outlook: Outlook) -> None:
        crew.order = [self._say(line) for line in offer.lines][-1].id or ""
        if self.by_the_rules:
            self.controller.record(self.clerk, outlook, self.engine.state.orders[crew.order])
        for line in granting_lines(self.engine.state, crew.order):
            crew.codes |= self._say(line).codes
        made, index = crew.journey, self.plan.paths.index(crew.journey.path)
        run, clears = made.runs[crew.at], made.hops[crew.at].clears
        arrive = self.now + run + crew.mishaps[crew.at + 1].seconds
        if clears < 1:
            heapq.heappush(self._events, (min(arrive - 1, self.now + round(run * clears)), index, "clears"))
        heapq.heappush(self._events, (arrive, index, "stops"))
        self.given.append(Given(made.path, crew.at, crew.ready, self.now, arrive, outlook))

    def _happen(self, crew: _Crew, what: str) -> None:
        made, path = crew.journey, crew.journey.path
        if what == "presents":
            self._tell(path, crew.mishaps[0], Due(path.train, path.day, crew.ready))
        elif what == "clears":
            name = made.stops[crew.at].location
            self._say(f"report {crew.order} clear {typed(name)} code {crew.codes[name]}")
        else:
            limit = as_typed(self.engine.state.orders[crew.order].limits.end.said)
            self._say(f"fulfil {crew.order} code {crew.codes['security']} at {limit} stationary complete told")
            crew.at, crew.order = crew.at + 1, ""
            crew.ready = max(self.now + made.dwells[crew.at], made.due[crew.at])
            self._tell(path, crew.mishaps[crew.at])
            if crew.at == len(made.hops):
                self._say(f"remove {path.train} complete")
                self.arrived[path] = self.now

    def _tell(self, path: TrainPath, mishap: Mishap, *more: Due) -> None:
        delays = [Delay(path.train, path.day, mishap.seconds // 60, mishap.cause)] * bool(mishap.seconds)
        if delays or more:
            said = f"{path.train} is delayed by {mishap.seconds // 60} minutes ({mishap.cause})."
            self.controller.file(
                self.clerk, "", [*delays, *more], said if delays else f"{path.train} is ready on time."
            )

    def _say(self, line: str) -> Answer:
        answer = self.engine.submit(line)
        if not answer.ok or answer.alarms:
            raise InputError(
                f"The simulation stopped, since the desk objected to '{without_codes(line)}': {answer.message}"
            )
        return answer


def _made_up(path: TrainPath, consist: Particulars | None) -> TrainPath:
    made = evolve(path, length=consist.length, loco=consist.loco) if consist else path
    return evolve(made, length=length_of(made), loco=made.loco if is_a_number(made.loco.upper()) else "SIM")


def _crew(territory: Territory, path: TrainPath, seed: int) -> _Crew:
    """Each train has its own dice, so that two ways of working meet the same delays."""
    random = Random(f"{seed} {path.train} {path.start}")

    def mishap(chance: float, mean: int, blameless: Cause) -> Mishap:
        happens, length, excused = (
            random.random() < chance,
            random.expovariate(1 / mean),
            random.random() < _NOT_THE_OPERATORS_FAULT,
        )
        return Mishap(60 * round(length) * happens, blameless if excused else Cause.OPERATOR)

    mishaps = [mishap(*_AT_ENTRY[path.kind.is_passenger], Cause.NETWORK)]
    mishaps += [mishap(*_IN_A_SECTION, Cause.BELOW_RAIL) for _ in path.timings[1:]]
    return _Crew(journey(territory, path), mishaps, path.start + mishaps[0].seconds)


def _require_runnable(territory: Territory, plan: DailyPlan, paths: Sequence[TrainPath]) -> None:
    faults = [f"There is no train to run on {plan.day}."] * (not paths)
    for path in paths:
        first, last = (territory.locations[fold(each.location)] for each in (path.timings[0], path.timings[-1]))
        if not last.entry.boundary:
            faults.append(f"Train {path.train} ends at {last.name}, which is not a boundary, so it could never leave.")
        if not first.entry.boundary and length_of(path) > first.roads[0].length:
            faults.append(f"Train {path.train} starts at {first.name}, where it does not fit.")
    if faults:
        raise InputError(*faults, *plan.omissions)
