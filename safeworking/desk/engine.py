"""A desk at work: decide each line on the whole record, commit, and only then answer."""

import secrets
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from threading import RLock

from attrs import evolve

from safeworking.desk import codes
from safeworking.desk.clock import Clock, Timekeeper, has_gone_back, recorded, system_clock
from safeworking.desk.deciding import Decision, decide_command, decide_line
from safeworking.desk.values import Alarm, Answer
from safeworking.errors import InputError
from safeworking.journal import entry as record
from safeworking.journal import snapshots
from safeworking.journal.address import Address
from safeworking.journal.entry import Entry
from safeworking.journal.opening import open_journal
from safeworking.journal.replay import step
from safeworking.rules.commands import Adopt, Command, Review, Tick
from safeworking.rules.decide import decide
from safeworking.rules.events import Advanced, DeskAccepted, Overridden
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.survey import Survey
from safeworking.text import did_you_mean, excerpt, fold, listed, printable

DEFAULT_OFFICER = "NCO"
_MOST_NEWS = 50

# Given the state and the time, a decision and the line to record with it.
Decider = Callable[[State, datetime], tuple[Decision, str]]


class Engine:
    def __init__(
        self,
        address: Address | None,
        survey: Survey | None,
        officer: str | None,
        clock: Clock = system_clock,
        areas: Iterable[str] = (),
    ) -> None:
        """`survey` is used only if the journal is new. With no `officer`, the last at this desk is still on duty."""
        self.officer, self.clock = printable(officer or DEFAULT_OFFICER), clock
        self.time = Timekeeper.of(clock)
        self.lock = RLock()
        self._is_reviewed = False
        self._news: deque[Entry] = deque(maxlen=_MOST_NEWS)
        self.journal = open_journal(address, record.opening(survey, clock(), self.officer) if survey else None)
        try:
            self._replay = snapshots.replayed(self.journal)
            self.areas = control_areas(self.state, areas)
            self.journal.allow_writing()
            self._snapshot = snapshots.keep(self.journal, self._replay, 0)
        except BaseException:
            self.close()
            raise
        self.relieved = self._replay.officers.get(self.desk, self.officer)
        self.officer = self.officer if officer else self.relieved

    @property
    def state(self) -> State:
        return self._replay.state

    @property
    def desk(self) -> str:
        return ", ".join(self.areas)

    def close(self) -> None:
        with self.lock:
            self.journal.close()

    def refresh(self) -> State:
        """Take in whatever has been committed, by this desk or another."""
        with self.lock:
            for head, entry in self.journal.read(self._replay.head):
                self._replay, events = step(self.journal, self._replay, head, entry)
                self._news += [entry] * bool(events)
            return self.state

    def news(self) -> list[Entry]:
        """What other desks have changed since this was last asked."""
        with self.lock:
            return [self._news.popleft() for _ in range(len(self._news))]

    def settled_late(self) -> str:
        with self.lock:
            notice, self.journal.settled_late = self.journal.settled_late, ""
            return notice

    def status(self, id: str) -> str | None:
        with self.lock:
            live = self.refresh().live(id)
            return live.status.value if live else self.journal.ending(id)

    def tick(self) -> tuple[Alarm, ...]:
        """Raise and record the alarms that time alone brings."""
        with self.lock:
            state = self.refresh()
            if not any(self._unprompted(state, self.time.latest(self.clock(), self._replay.head.at))):
                return ()
            return self._commit(None).alarms

    def submit(self, line: str) -> Answer:
        """A command for the kernel. Every other line is dealt with at the officer's post."""
        with self.lock:
            answer = self._commit(lambda state, now: decide_line(state, line, now, self.officer, self.areas))
            notice = self.settled_late()
            return evolve(answer, message=f"{notice} {answer.message}") if notice else answer

    def adopt(self, survey: Survey) -> Answer:
        line = printable(f"adopt {survey.name}")
        with self.lock:
            return self._commit(lambda state, now: (decide_command(state, Adopt(survey), now), line))

    def _commit(self, decider: Decider | None) -> Answer:
        with self.journal.transaction():
            state, now, last = self.refresh(), self.clock(), self._replay.head
            latest = self.time.latest(now, last.at)
            blank = Entry(recorded(now, last.at), self.officer, "", "", "", desk=self.desk, batch=secrets.token_hex(6))
            entries: list[Entry] = []
            decision = due = Decision(Answer(ok=True, message=""), state)
            raised: tuple[Alarm, ...] = ()
            for command in self._unprompted(state, latest):
                due = decide_command(due.state, command, now)
                entries += _entries(blank, "", due)
                raised += due.answer.alarms
            if decider:
                decision, line = decider(due.state, now)
                for event in decision.events:
                    blank = (
                        evolve(blank, officer=printable(event.offer.incoming))
                        if isinstance(event, DeskAccepted)
                        else blank
                    )
                decision = _doubting_the_clock(decision, now, latest)
                entries += _entries(blank, line, decision)
            head = self.journal.append(last, entries)
        self._is_reviewed = True
        if entries:
            self._replay, self.officer = (
                self._replay.after(head, blank, (decision if decider else due).state),
                blank.officer,
            )
            self._snapshot = snapshots.keep(self.journal, self._replay, self._snapshot)
        return evolve(decision.answer, alarms=(*raised, *decision.answer.alarms)) if raised else decision.answer

    def _unprompted(self, state: State, now: datetime) -> Iterator[Command]:
        if self._needs_review(state):
            yield Review()
        if state.occupancies and decide(state, Tick(now)):
            yield Tick(now)

    def _needs_review(self, state: State) -> bool:
        """An earlier release may have left a train on track that is not held for it. This one cannot."""
        self._is_reviewed = self._is_reviewed or not decide(state, Review())
        return not self._is_reviewed


def control_areas(state: State, names: Iterable[str]) -> tuple[str, ...]:
    known, wanted = state.territory.areas, {fold(name): name for name in names}
    for key in wanted.keys() - map(fold, known):
        hint = did_you_mean(key, known) or (f"It has {listed(known)}." if known else "It is not divided into any.")
        raise InputError(f"{state.territory.name} has no control area {excerpt(wanted[key])}. {hint}")
    return tuple(area for area in known if fold(area) in wanted)


def _doubting_the_clock(decision: Decision, now: datetime, latest: datetime) -> Decision:
    if not has_gone_back(now, latest):
        return decision
    clock = decision.state.clock
    warning = (
        f"This desk's clock has gone back, and reads {clock(now)}. Deadlines are judged as if it were {clock(latest)}."
    )
    return evolve(decision, answer=evolve(decision.answer, message=f"{decision.answer.message} {warning}"))


def _entries(blank: Entry, line: str, decision: Decision) -> Iterator[Entry]:
    answer = decision.answer
    said = [answer.message] if line else []
    message = printable(" ".join([*said, *(f"{alarm.code}: {alarm.message}" for alarm in answer.alarms)]))
    overridden = any(isinstance(event, Overridden) for event in decision.events)
    yield evolve(
        blank,
        line=line,
        outcome=answer.code or (record.OVERRIDE if overridden else record.ACCEPTED),
        message=message if answer.ok else codes.masked(message),
        subject=answer.id,
        status=answer.state,
        body=record.write_events(decision.events),
    )
    # A next order can end the one before it, whose own last state must be on record too.
    for id in (e.id for e in decision.events if isinstance(e, Advanced) and e.id != answer.id):
        ended = {"message": f"{id} is fulfilled.", "subject": id, "status": Status.FULFILLED.value}
        yield evolve(blank, outcome=record.ACCEPTED, **ended)
