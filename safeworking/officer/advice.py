"""Train control's commands at the desk. Whatever they lead to is an ordinary command, put to the kernel."""

from collections.abc import Iterator
from datetime import date, time
from functools import cached_property

from attrs import evolve

from safeworking.control.controller import LEAD, Controller, NoPlan
from safeworking.control.plan.paths import TrainPath, clock, day_of, instant
from safeworking.control.records import Decision, Due, Preference, Reason
from safeworking.control.running.locking import lock_warning
from safeworking.control.running.progress import Progress
from safeworking.control.running.rescue import rescues
from safeworking.control.tables import outlook_sheets, rescue_sheet
from safeworking.desk.engine import Engine
from safeworking.desk.paperwork import Clerk
from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.files.export import Sheet
from safeworking.language.advice_syntax import Admit, Because, DueAt, Follow, Prefer
from safeworking.rules.records.state import State
from safeworking.territory.places import Mention, Named, Part, as_typed
from safeworking.text import listed

HOURS_AHEAD = 3
WARNING = "WARNING: "


def advice_sheets(controller: Controller, state: State, now: int, hours: float = HOURS_AHEAD) -> Iterator[Sheet]:
    """Help for a failed train needs no plan."""
    failed = [rescue_sheet(each) for each in rescues(state)]
    yield from failed
    try:
        yield from outlook_sheets(controller.outlook(state, now), hours)
    except NoPlan:
        if not failed:
            raise
    if owed := [(each.order, f"{each.first} went before {each.held}") for each in controller.unexplained()]:
        yield Sheet("Reasons owed", ("Order", "Departure"), owed, ('Enter: because ID "TEXT"',))


class Adviser:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    @cached_property
    def controller(self) -> Controller:
        return Controller(self.engine.journal, self.engine.clock())

    @property
    def now(self) -> int:
        return int(self.engine.clock().timestamp())

    def sheets(self) -> list[Sheet]:
        return list(advice_sheets(self.controller, self.engine.refresh(), self.now))

    def reviewed(self, before: State, answer: Answer) -> Answer:
        """The answer to a new Train Order, with any word of warning about it."""
        try:
            said = list(self._review(before, answer.id or ""))
        except Exception as error:  # the order is already committed, so its answer must get through
            said = [f"Train control could not review it: {error}"]
        return evolve(answer, message=" ".join([answer.message, *said]))

    def lines_for(self, advice: Follow | Admit) -> tuple[str, ...]:
        """The ordinary commands that it stands for. Raises InputError if there are none."""
        return self._offered(advice.train) if isinstance(advice, Follow) else self._admitted(advice.train, advice.at)

    def file(self, advice: Because | DueAt | Prefer, typed: str) -> Answer:
        """Raises InputError if there is nothing that it could apply to."""
        if isinstance(advice, Because):
            record, message = self._because(advice.id, advice.text)
        elif isinstance(advice, DueAt):
            record, message = self._due(self._path(advice.train), advice.at)
        else:
            record, message = self._prefer(self._path(advice.train), self._path(advice.over))
        return Answer(ok=True, message=self.controller.file(self._clerk, typed, [record], message))

    @property
    def _clerk(self) -> Clerk:
        return Clerk(self.engine.journal, self.engine.officer, self.engine.clock)

    def _review(self, before: State, id: str) -> Iterator[str]:
        after = self.engine.state
        try:
            outlook = self.controller.outlook(before, self.now)
        except NoPlan:
            outlook = None
        paths = (
            {each.path.train: each.path for each in outlook.running if each.stay and not each.has_arrived}
            if outlook
            else {}
        )
        if warning := lock_warning(before, after, after.orders[id].train, paths):
            yield WARNING + warning
        for each in self.controller.record(self._clerk, outlook, after.orders[id]) if outlook else ():
            yield f"It would hold {each.held} for {each.minutes} minutes."
            if each.departs:
                yield f'That departs from the priority rules. {each.ruling} Cancel it, or enter: because {id} "TEXT".'

    def _offered(self, train: str) -> tuple[str, ...]:
        outlook = self.controller.outlook(self.engine.state, self.now)
        for offer in (each for each in outlook.offers(LEAD) if each.train == train):
            if "METRES" in offer.lines[0] or " LOCO " in offer.lines[0]:
                raise InputError(f"No consist gives the particulars of {train}. First enter: {offer.lines[0]}")
            return offer.lines
        path = self._path(train)
        if path.start < self.now and not any(e.path == path and (e.stay or e.presents) for e in self._running()):
            raise InputError(
                f"Train {train} is overdue. If it is here, enter it; or say when it will be: due {train} HH:MM"
            )
        hold = next((each for each in outlook.holds() if each.train == train and each.start <= self.now + LEAD), None)
        why = (
            f"It is to wait at {hold.location} for {hold.waits_for}. {hold.why}"
            if hold
            else "Type 'outlook' to see what is."
        )
        raise InputError(f"No order is advised for {train} now. {why}")

    def _admitted(self, train: str, at: Mention | None) -> tuple[str, ...]:
        today = day_of(self.now, self.engine.state.territory.zone)
        planned = [each.day for each in self._paths(train)]
        days = planned[:1] or [date.fromordinal(today.toordinal() + offset) for offset in (0, -1, 1)]
        consist = next(filter(None, (self.controller.particulars(train, day) for day in days)), None)
        if consist is None or not consist.admitted:
            cause = "does not meet the prerequisites for admission" if consist else "has no consist on file"
            raise InputError(f"Train {train} {cause}. See: safeworking access consist --help")
        particulars = f"length {consist.length} loco {consist.loco}"
        if train in self.engine.state.trains:
            return (f"amend {train} {particulars}",)
        return (f"train {train} {particulars} at {as_typed(at or Named(consist.place, Part.MAIN))}",)

    def _because(self, id: str, text: str) -> tuple[object, str]:
        if not any(each.order == id for each in self.controller.book.of(Decision)):
            raise InputError(f"No decision is on record for {id}.")
        return Reason(id, text), f"The reason for {id} is recorded: {text}"

    def _due(self, path: TrainPath, ready: time) -> tuple[object, str]:
        zone = self.engine.state.territory.zone
        seconds = ready.hour * 3600 + ready.minute * 60
        at = min(
            (instant(path.day, seconds + 86_400 * days, zone) for days in (-1, 0, 1)),
            key=lambda at: abs(at - path.start - 6 * 3600),
        )
        return Due(path.train, path.day, at), f"Train {path.train} is due to enter at {clock(at, zone, path.day)}."

    def _prefer(self, first: TrainPath, second: TrainPath) -> tuple[object, str]:
        if not first.operator or first.operator != second.operator:
            raise InputError(
                f"An operator chooses only between its own trains, and {listed((first.train, second.train))} are not."
            )
        return Preference(
            first.train, second.train, first.day
        ), f"{first.operator} prefers {first.train} to {second.train}."

    def _running(self) -> list[Progress]:
        return self.controller.running(self.engine.state.territory, self.now)

    def _paths(self, train: str) -> list[TrainPath]:
        """Those yet to finish: one that it is on, and then the nearest in time."""
        own = (each for each in self._running() if each.path.train == train and not each.has_arrived)
        return [
            each.path for each in sorted(own, key=lambda each: (each.stay is None, abs(each.path.start - self.now)))
        ]

    def _path(self, train: str) -> TrainPath:
        if paths := self._paths(train):
            return paths[0]
        raise InputError(f"Train {train} has no path to run in the published plan.")
