"""Running a scenario on a fresh desk in memory."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from zoneinfo import ZoneInfo

from attrs import evolve, frozen

from safeworking.desk.clock import moved_on, opening_time
from safeworking.desk.deciding import FAULT, SYNTAX
from safeworking.desk.engine import Engine, control_areas
from safeworking.desk.paperwork import Clerk
from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.language.parser import parse
from safeworking.language.words import Word, split
from safeworking.language.writing import granting_lines
from safeworking.officer.advice import WARNING
from safeworking.officer.post import Post
from safeworking.officer.scenarios.paperwork import FileConsist, Publish
from safeworking.officer.scenarios.script import Consult, Expect, Expectation, Grant, Look, Revise, Script, Step
from safeworking.rules.catalogue import Effect
from safeworking.rules.commands import Command
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.text import did_you_mean, excerpt, fold, listed, typed


@frozen
class Exchange:
    """A line as the scenario has it, and what came of it. Only a line for the kernel has a command."""

    line: str
    answer: Answer
    command: Command | None
    state: State
    now: datetime


@frozen
class Outcome:
    step: Step
    exchanges: tuple[Exchange, ...]
    failure: str | None


class Rehearsal:
    """Plays the crews and Protection Officers, who write down the codes that are dictated to them."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.now = opening_time(ZoneInfo(script.survey.timezone))
        self.post = Post(Engine(None, script.survey, "NCO", lambda: self.now))
        self.engine.areas = self.engine.state.territory.areas
        self._written: dict[str, dict[str, str]] = {}
        self._relief: dict[str, dict[str, str]] = {}

    @property
    def engine(self) -> Engine:
        return self.post.engine

    def run(self) -> Iterator[Outcome]:
        """Stops after the first line that does not go as written, since the rest depends on it."""
        try:
            for step in self.script.steps:
                outcome = self.take(step)
                yield outcome
                if outcome.failure:
                    return
        finally:
            self.engine.close()

    def take(self, step: Step) -> Outcome:
        with self.at_desk(step):
            outcome = self._take(step)
        prefix = f"desk {typed(step.area)} " if step.area else ""
        return evolve(outcome, exchanges=tuple(evolve(each, line=prefix + each.line) for each in outcome.exchanges))

    @contextmanager
    def at_desk(self, step: Step) -> Iterator[None]:
        try:
            if step.area:
                self.engine.areas = control_areas(self.engine.state, [step.area])
        except InputError as error:
            raise InputError(f"{self.script.source}:{step.number}: {error}") from None
        try:
            yield
        finally:
            self.engine.areas = self.engine.state.territory.areas

    def _take(self, step: Step) -> Outcome:
        match step.action:
            case Expect(id, status):
                found = self.engine.status(id)
                failure = None if found == status else f"expected {id} to be {status}, but it is {found or 'unknown'}"
                return Outcome(step, (), failure)
            case Look() if step.expected == Expectation():
                return Outcome(step, (), None)
            case Grant(id):
                exchanges = tuple(self._grant(id))
            case Revise(survey):
                answer = self.engine.adopt(survey)
                exchanges = (Exchange(f"adopt {survey.name}", answer, None, self.engine.state, self.now),)
            case Publish() | FileConsist() as paperwork:
                exchanges = (Exchange(step.text, self._file(step, paperwork), None, self.engine.state, self.now),)
            case Consult(words) | Look(words):
                exchanges = (Exchange(_as_line(words), self.say(_as_line(words)), None, self.engine.state, self.now),)
            case time() as clock:
                exchanges = (self.wait(clock),)
            case words:
                exchanges = (self._exchange(_as_line(words), self.with_codes(step, words)),)
        return Outcome(step, exchanges, _failure(step.expected, [each.answer for each in exchanges]))

    def say(self, line: str) -> Answer:
        answer = self.post.answer(line)
        verb = line.split()[0].lower()
        if answer.id and answer.ok:
            # Until the relief has read back, the codes that count are still the first holder's.
            if verb == "handover":
                self._relief[answer.id] = dict(answer.codes)
            elif answer.codes or answer.state == Status.COMPILED:
                self._written[answer.id] = dict(answer.codes)
            elif verb == "readback":
                self._written[answer.id] = self._relief.pop(answer.id, {}) or self._written[answer.id]
        return answer

    def wait(self, clock: time) -> Exchange:
        self.now = moved_on(self.now, clock, self.engine.state.territory.zone)
        answer = Answer(ok=True, message=f"The time is {clock:%H:%M}.", alarms=self.engine.tick())
        return Exchange(f"time {clock:%H:%M}", answer, None, self.engine.state, self.now)

    def with_codes(self, step: Step, words: tuple[Word, ...]) -> str:
        def written(word: Word, before: Word) -> Word:
            named = before.keyword == "code" and word.keyword.startswith("@")
            return Word(self._code(step, word.text)) if named else word

        return _as_line(tuple(map(written, words, (Word(""), *words))))

    def _file(self, step: Step, paperwork: Publish | FileConsist) -> Answer:
        clerk, state = Clerk(self.engine.journal, self.engine.officer, self.engine.clock), self.engine.state
        try:
            return Answer(ok=True, message=paperwork.file(clerk, state))
        except InputError as error:
            raise InputError(*(f"{self.script.source}:{step.number}: {each}" for each in error.faults)) from None

    def _exchange(self, shown: str, line: str) -> Exchange:
        command = parse(split(line), self.now, self.engine.officer, self.engine.areas)
        return Exchange(shown, self.say(line), command, self.engine.state, self.now)

    def _grant(self, id: str) -> Iterator[Exchange]:
        for line in granting_lines(self.engine.state, id):
            yield (exchange := self._exchange(line, line))
            if not exchange.answer.ok:
                return

    def _code(self, step: Step, reference: str) -> str:
        id, _, name = reference[1:].partition(".")
        codes = self._written.get(id.upper())
        if codes == {}:
            return "none"  # compiled but not issued, so its holder has nothing to quote
        name = name.strip('"\u201c\u201d')
        for known, code in (codes or {}).items():
            if fold(known) == fold(name):
                return code
        hint = did_you_mean(name, codes) or f"Its codes are {listed(codes)}." if codes else f"There is no {id}."
        raise InputError(f"{self.script.source}:{step.number}: no code {excerpt(reference)} was dictated. {hint}")


def _as_line(words: tuple[Word, ...]) -> str:
    def quoted(text: str) -> str:
        return f"'{text}'" if any(quote in text for quote in '"\u201c\u201d') else f'"{text}"'

    return " ".join(quoted(word.text) if word.quoted else word.text for word in words)


def _failure(expected: Expectation, answers: list[Answer]) -> str | None:
    last, raised = answers[-1], [alarm for answer in answers for alarm in answer.alarms]
    if not last.ok:
        by_a_rule = last.code not in (SYNTAX, FAULT)
        met = expected.effect is Effect.REFUSES and expected.code in (None, last.code) and by_a_rule
        met |= expected.effect is Effect.ALARMS and any(expected.code == alarm.code for alarm in raised)
        happened = f"was refused ({last.code}): {last.message}"
    elif raised:
        met = expected.effect is Effect.ALARMS and any(expected.code in (None, alarm.code) for alarm in raised)
        happened = f"raised {raised[0].code}: {raised[0].message}"
    else:
        met = expected.effect is None and (WARNING in last.message or not expected.is_a_warning)
        happened = f"was accepted: {last.message}"
    return None if met else f"expected {expected}, but it {happened}"
