"""A desk at work: read a line, decide it on the whole record, commit, and only then answer."""

from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from pathlib import Path
from threading import RLock

from attrs import evolve, frozen

from safeworking.desk import codes
from safeworking.desk.narration import narrate, subject
from safeworking.desk.values import Alarm, Answer
from safeworking.errors import JournalError
from safeworking.journal import entry as record
from safeworking.journal.sqlite import Head, Journal
from safeworking.language.forms import form
from safeworking.language.parser import parse
from safeworking.language.prompts import next_steps
from safeworking.language.speech import dictation
from safeworking.language.words import MAX_LINE, Unreadable, Word, split
from safeworking.rules import alarms
from safeworking.rules.apply import apply_all
from safeworking.rules.commands import Command, Issue, Tick
from safeworking.rules.decide import decide
from safeworking.rules.events import Event, Overran
from safeworking.rules.issuing import code_names
from safeworking.rules.refusal import Refusal
from safeworking.rules.state import State
from safeworking.territory.layout import lay_out
from safeworking.territory.survey import Survey
from safeworking.text import printable

SYNTAX = "SYNTAX"
FAULT = "FAULT"


def system_clock() -> datetime:
    return datetime.now(UTC)


@frozen
class _Decision:
    answer: Answer
    state: State
    events: tuple[Event, ...] = ()


class Engine:
    def __init__(
        self, path: Path | None, survey: Survey, officer: str, clock: Callable[[], datetime] = system_clock
    ) -> None:
        """`survey` is used only if the journal is new; otherwise the journal's own territory stands."""
        self.officer, self.clock = printable(officer), clock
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

    @property
    def entries(self) -> int:
        return self._head.number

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
                self._head = head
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
            due = _decide(state, Tick(now), now)
            if due.events:
                head = self.journal.append(head, self._entry(now, "", due))
            decision = due
            if line is not None:
                decision, shown = _decide_line(due.state, line, now)
                head = self.journal.append(head, self._entry(now, shown, decision))
                raised = (*due.answer.alarms, *decision.answer.alarms)
                decision = evolve(decision, answer=evolve(decision.answer, alarms=raised))
        self.state, self._head = decision.state, head
        return decision.answer

    def _entry(self, now: datetime, line: str, decision: _Decision) -> record.Entry:
        answer = decision.answer
        said = [answer.message] if line else []
        message = printable(" ".join([*said, *(f"{alarm.code}: {alarm.message}" for alarm in answer.alarms)]))
        return record.Entry(
            record.stamp(now),
            self.officer,
            line,
            answer.code or record.ACCEPTED,
            message if answer.ok else codes.masked(message),
            answer.id,
            answer.state,
            record.write_events(decision.events),
        )


def published(raised: Iterable[alarms.Alarm]) -> tuple[Alarm, ...]:
    return tuple(
        Alarm(
            code=a.rule.code,
            message=f"{a.cause} {a.advice}",
            rule=a.rule.id,
            parties=a.parties,
            place=a.place,
        )
        for a in raised
    )


def _decide_line(state: State, line: str, now: datetime) -> tuple[_Decision, str]:
    """The decision, and the line as it may be recorded."""
    words = [Word(text) for text in line[:MAX_LINE].split()]
    try:
        words = split(line)
        if not words:
            raise Unreadable("There is no command on that line. Type 'help' for the list.")
        codes.require_codes_in_place(state, words)
        decision = _decide(state, parse(words, now), now)
    except Unreadable as error:
        decision = _Decision(Answer(ok=False, code=SYNTAX, message=str(error)), state)
    return decision, codes.for_the_record(words, refused=not decision.answer.ok)


def _decide(state: State, command: Command, now: datetime) -> _Decision:
    try:
        return _weigh(state, command, now)
    except Exception as error:  # a fault in a rule must grant nothing, and must not stop the desk
        message = f"The desk could not decide this, so nothing has changed: {error!r}. Please report it."
        return _Decision(Answer(ok=False, code=FAULT, message=message), state)


def _weigh(state: State, command: Command, now: datetime) -> _Decision:
    drawn: dict[str, str] = {}
    if isinstance(command, Issue) and (authority := state.live(command.id)):
        drawn = codes.draw(code_names(state, authority))
        command = evolve(command, seals={name: codes.seal(code) for name, code in drawn.items()})
    outcome = decide(state, command)
    id, status = subject(state, () if isinstance(outcome, Refusal) else outcome, getattr(command, "id", None))
    if isinstance(outcome, Refusal):
        answer = Answer(
            ok=False,
            message=f"{outcome.cause} {outcome.advice}",
            id=id,
            state=status and status.value,
            code=outcome.code,
            rule=outcome.rule.id,
            parties=outcome.parties,
            place=outcome.place,
        )
        return _Decision(answer, state)
    after = apply_all(state, outcome)
    live = after.live(id) if id else after.order_of(getattr(command, "train", ""))
    overran = any(isinstance(event, Overran) for event in outcome)
    fields = form(after, live, drawn, now) if live and drawn else []
    answer = Answer(
        ok=True,
        message=narrate(state, after, outcome, now),
        id=id,
        state=status and status.value,
        next=tuple(next_steps(after, live)) if live and not overran else (),
        alarms=published(alarms.raised_by(after, outcome)),
        codes=drawn,
        form=tuple((str(field.label), field.value) for field in fields),
        dictation=tuple(dictation(fields)) if fields else (),
    )
    return _Decision(answer, after, outcome)
