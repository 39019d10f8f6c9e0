"""A desk at work: decide each line on the whole record, commit, and only then answer."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from threading import RLock

from attrs import evolve

from safeworking.desk import codes
from safeworking.desk.deciding import Decision, decide_command, decide_line
from safeworking.desk.values import Alarm, Answer
from safeworking.errors import JournalError
from safeworking.journal import entry as record
from safeworking.journal.sqlite import Head, Journal
from safeworking.rules.apply import apply_all
from safeworking.rules.commands import Tick
from safeworking.rules.decide import decide
from safeworking.rules.events import Advanced, DeskAccepted, Overridden
from safeworking.rules.lifecycle import Status
from safeworking.rules.state import State
from safeworking.territory.layout import lay_out
from safeworking.territory.survey import Survey
from safeworking.text import printable

DEFAULT_OFFICER = "NCO"


def system_clock() -> datetime:
    return datetime.now(UTC)


class Engine:
    def __init__(
        self, path: Path | None, survey: Survey, officer: str | None, clock: Callable[[], datetime] = system_clock
    ) -> None:
        """`survey` is used only if the journal is new; otherwise the journal's own territory stands.

        With no `officer`, whoever made the last entry is still on duty.
        """
        self.officer, self.clock = printable(officer or DEFAULT_OFFICER), clock
        self._last_officer = self.officer
        body = record.write_survey(survey)
        first = record.Entry(record.stamp(clock()), self.officer, "", record.TERRITORY, survey.name, body=body)
        self.journal = Journal(path, first)
        self._lock = RLock()
        self._head = Head()
        self.state: State
        try:
            self.refresh()
            if not self._head.number:
                raise JournalError(f"{self.journal.name}: is damaged: it holds no territory.")
        except JournalError:
            self.close()
            raise
        self.relieved = self._last_officer
        self.officer = self.officer if officer else self.relieved

    def close(self) -> None:
        with self._lock:
            self.journal.close()

    def refresh(self) -> State:
        """Take in whatever has been committed, by this desk or another."""
        with self._lock:
            for head, entry in self.journal.read(self._head):
                try:
                    if entry.outcome == record.TERRITORY:
                        self.state = State(lay_out(record.read_survey(entry.body)))
                    else:
                        self.state = apply_all(self.state, record.read_events(entry.body))
                except Exception as error:
                    cause = f"entry {head.number} cannot be replayed: {error!r}"
                    raise JournalError(f"{self.journal.name}: {cause}.") from error
                self._head, self._last_officer = head, entry.officer
            return self.state

    def status(self, id: str) -> str | None:
        with self._lock:
            return self.journal.status(id)

    def tick(self) -> tuple[Alarm, ...]:
        """Raise and record the alarms that time alone brings."""
        with self._lock:
            if not decide(self.refresh(), Tick(self.clock())):
                return ()
            return self._commit(None).alarms

    def execute(self, line: str) -> Answer:
        with self._lock:
            return self._commit(line)

    def _commit(self, line: str | None) -> Answer:
        with self.journal.transaction():
            now, state, head = self.clock(), self.refresh(), self._head
            decision = due = decide_command(state, Tick(now), now)
            entries = list(_entries(now, self.officer, "", due)) if due.events else []
            officer = self.officer
            if line is not None:
                decision, shown = decide_line(due.state, line, now, officer)
                accepted = (event.offer.incoming for event in decision.events if isinstance(event, DeskAccepted))
                officer = printable(next(accepted, officer))
                entries += _entries(now, officer, shown, decision)
                raised = (*due.answer.alarms, *decision.answer.alarms)
                decision = evolve(decision, answer=evolve(decision.answer, alarms=raised))
            for entry in entries:
                head = self.journal.append(head, entry)
        self.state, self._head, self.officer = decision.state, head, officer
        return decision.answer


def _entries(now: datetime, officer: str, line: str, decision: Decision) -> Iterator[record.Entry]:
    answer, at = decision.answer, record.stamp(now)
    said = [answer.message] if line else []
    message = printable(" ".join([*said, *(f"{alarm.code}: {alarm.message}" for alarm in answer.alarms)]))
    overridden = any(isinstance(event, Overridden) for event in decision.events)
    outcome = answer.code or (record.OVERRIDE if overridden else record.ACCEPTED)
    body = record.write_events(decision.events)
    yield record.Entry(
        at, officer, line, outcome, message if answer.ok else codes.masked(message), answer.id, answer.state, body
    )
    # A next order can end the one before it, whose own last state must be on record too.
    for id in (e.id for e in decision.events if isinstance(e, Advanced) and e.id != answer.id):
        yield record.Entry(at, officer, "", record.ACCEPTED, f"{id} is fulfilled.", id, Status.FULFILLED.value)
