"""The trainee is the NCO. The lesson's other parties call in, and some of what they say is wrong."""

from collections.abc import Hashable
from datetime import time
from random import Random

from attrs import define, evolve

from safeworking.desk.codes import without_codes
from safeworking.desk.deciding import SYNTAX, decide_line
from safeworking.desk.values import Answer
from safeworking.language.parser import parse
from safeworking.language.words import split
from safeworking.officer.post import Post
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.rules import commands as c
from safeworking.rules.authorities.machines import missing_assurances
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.authorities import Occupancy, Order, is_kept_in_its_work
from safeworking.rules.records.state import State
from safeworking.text import fold
from safeworking.training.lesson import Frame, Lesson
from safeworking.training.marking import Mark, Result
from safeworking.training.mistakes import Mistake, possible_mistakes
from safeworking.training.radio import Speech, call, is_a_call

TUTOR = "Tutor"
HELP = "Enter what each call needs. 'again' challenges or declines a call; 'hint' helps; 'skip' does the step for you."
_CHANCE = 0.4
# Mistakes that only the desk could know of, by the refusal that they earn.
_UNKNOWABLE = {
    "WRONG_CODE": "the wrong code",
    "READBACK_MISMATCH": "a wrong read-back",
    "WRONG_TRAIN": "the wrong locomotive",
}


@define
class _Task:
    frame: Frame
    # The right line, with this desk's own codes.
    line: str
    command: c.Command
    mistake: Mistake | None = None
    result: Result | None = None
    rule: Rule | None = None
    hints: int = 0
    # The call as it was heard, and each answer that the trainee gave to it.
    heard: str = ""
    entered: tuple[str, ...] = ()


class Practice:
    def __init__(self, lesson: Lesson, seed: int, assessed: bool = False) -> None:
        self.lesson, self.seed, self.assessed = lesson, seed, assessed
        self.rehearsal = Rehearsal(lesson.script)
        self.engine = self.rehearsal.engine
        self.post = Post(self.engine, tutor=self.take)
        self.marks: list[Mark] = []
        self._frames = [frame for frame in lesson.frames if _is_for_the_trainee(frame)]
        self._news: list[Speech] = [Speech(TUTOR, HELP)]
        self._task: _Task | None = None
        self._next_task()

    @property
    def finished(self) -> bool:
        return self._task is None

    def news(self) -> list[Speech]:
        """Whatever has been said since this was last asked."""
        said, self._news = self._news, []
        return said

    def heard(self) -> Speech | None:
        """The call that is waiting for an answer."""
        task = self._task
        if task is None:
            return None
        speech = call(self.engine.state, self._parse(task.mistake.line) if task.mistake else task.command)
        return speech and evolve(speech, words=speech.words + (task.mistake.aside if task.mistake else ""))

    def take(self, line: str) -> Answer:
        task, word = self._task, line.strip().lower()
        if task is None:
            return _tutor("The lesson is over. Type quit.")
        task.entered += (without_codes(line.strip()),)
        if word == "hint":
            return self._hint(task)
        if word in ("again", "decline"):
            return self._challenged(task)
        if word == "skip":
            return self._mistake_over(task, Result.SKIPPED, None) if task.mistake else self._do(task, Result.SKIPPED)
        return self._entered(task, line)

    def give_up(self) -> None:
        """Whatever was not reached still counts, so that stopping early cannot raise a mark."""
        while task := self._task:
            self._mistake_over(task, Result.NOT_REACHED, None) if task.mistake else self._do(task, Result.NOT_REACHED)
        self._news.clear()

    def _entered(self, task: _Task, line: str) -> Answer:
        state = self.engine.state
        trial = decide_line(state, line, self.rehearsal.now, self.engine.officer, self.engine.areas)[0]
        if trial.answer.code == SYNTAX:
            return trial.answer
        command = self._parse(line)
        if not trial.answer.ok:
            answer = self.rehearsal.say(line)
            mistake = task.mistake
            if mistake and type(command) is type(task.command) and answer.rule == (mistake.rule and mistake.rule.id):
                return self._mistake_over(task, Result.REFUSED if mistake.noticeable else Result.AS_HEARD, answer)
            self._fault(task, Result.REFUSED, next((rule for rule in Rule if rule.id == answer.rule), None))
            return answer
        if task.mistake and type(command) is type(task.command):
            if task.frame.answer.ok or not type(command).__name__.startswith("Compile"):
                return self._mistake_over(task, Result.MISSED, None)
            # Offering what can be given is as good as declining what cannot.
            self._mistake_over(task, Result.CAUGHT, None)
            return self.take(line)
        if type(command) is type(task.command) and _essence(trial.state) == _essence(task.frame.state):
            return self._do(task, Result.RIGHT, line)
        if isinstance(command, c.Assure | c.Issue) and _essence(trial.state, False) == _essence(state, False):
            return self.rehearsal.say(line)
        self._fault(task, Result.NOT_ASKED, task.frame.rule)
        return _tutor("The desk would allow that, but it is not what this call needs, so it has not been entered.")

    def _challenged(self, task: _Task) -> Answer:
        if task.mistake:
            return self._mistake_over(task, Result.CAUGHT, None)
        # Asking for a repeat is never wrong on the radio, but it is counted, or every call could be challenged.
        self._fault(task, Result.DOUBTED, None)
        self._announce()
        return _tutor("There was nothing wrong with that call.")

    def _hint(self, task: _Task) -> Answer:
        self._fault(task, Result.HINTED, None)
        task.hints += 1
        rule = task.mistake.rule if task.mistake else task.frame.rule
        if task.hints == 1 and rule:
            return _tutor(f"Remember {rule.id}: {rule.statement} Ask for another hint to see what to type.")
        return _tutor(f"There is {task.mistake.what} here. Type: again" if task.mistake else f"Type: {task.line}")

    def _fault(self, task: _Task, result: Result, rule: Rule | None) -> None:
        if task.result is None or result.share < task.result.share:
            task.result, task.rule = result, rule or task.rule

    def _do(self, task: _Task, result: Result, line: str | None = None) -> Answer:
        answer = self.rehearsal.say(line or task.line)
        self._mark(task, result, None)
        if task.frame.progress and not self.assessed:
            self._news.append(Speech("Machine", " ".join(f"{label}: {text}." for label, text in task.frame.progress)))
        self._next_task()
        return answer

    def _mistake_over(self, task: _Task, result: Result, answer: Answer | None) -> Answer:
        mistake, task.mistake = task.mistake, None
        self._mark(task, result, mistake)
        task.result, task.rule, task.hints, task.entered = None, None, 0, ()
        verdict = f"That was {mistake.what if mistake else ''}. {result.comment}".strip()
        if not (task.frame.answer.ok or self.assessed):
            verdict = f"{verdict} {task.frame.narration or task.frame.answer.message}"
        self._news += [Speech(TUTOR, verdict)] * bool(answer)
        self._announce() if task.frame.answer.ok else self._next_task()
        return answer or _tutor(verdict)

    def _mark(self, task: _Task, result: Result, mistake: Mistake | None) -> None:
        self._fault(task, result, None)
        rule = task.rule or (mistake.rule if mistake else task.frame.rule)
        what = mistake.what if mistake else ""
        self.marks.append(Mark(task.heard, what, "; ".join(task.entered), task.result or result, rule))

    def _next_task(self) -> None:
        self._task = None
        while self._frames and self._task is None:
            frame = self._frames.pop(0)
            self._news += [Speech(TUTOR, frame.narration)] * bool(
                frame.narration and frame.answer.ok and not self.assessed
            )
            if isinstance(clock := frame.step.action, time):
                passed = self.rehearsal.wait(clock).answer
                self._news += [Speech("Clock", " ".join([passed.message, *(a.message for a in passed.alarms)]))]
            elif frame.command is None:
                self._news += [Speech(TUTOR, each.answer.message) for each in self.rehearsal.take(frame.step).exchanges]
            elif frame.step.area:
                # The trainee has the one desk that controls everything, so a named desk's steps are done for them.
                with self.rehearsal.at_desk(frame.step):
                    line = self.rehearsal.with_codes(frame.step, tuple(split(frame.line)[2:]))
                    self._news.append(Speech(f"{frame.step.area} desk", self.rehearsal.say(line).message))
            else:
                self._task = self._task_for(frame)
        self._announce()

    def _task_for(self, frame: Frame) -> _Task:
        line = self.rehearsal.with_codes(frame.step, tuple(split(frame.line)))
        command = self._parse(line)
        if not frame.answer.ok:
            unknowable = _UNKNOWABLE.get(frame.answer.code or "")
            what = unknowable or "a call that the rules do not let you accept"
            return _Task(frame, line, command, Mistake(what, line, frame.rule, noticeable=not unknowable))
        # Codes differ from run to run, so each step has its own chance, and a seed always gives the same mistakes.
        random = Random(f"{self.seed} {len(self._frames)}")
        slips, choice = random.random() < _CHANCE, random.random()
        mistakes = list(possible_mistakes(self.engine.state, command, line, random))
        last_chance = not any(mark.mistake for mark in self.marks) and len(self._frames) < len(self.lesson.frames) / 2
        return _Task(
            frame, line, command, mistakes[int(choice * len(mistakes))] if mistakes and (slips or last_chance) else None
        )

    def _announce(self) -> None:
        heard = self.heard()
        if self._task:
            self._task.heard = f"{heard.speaker}: {heard.words}" if heard else without_codes(self._task.line)
        self._news.append(heard or Speech(TUTOR, self.lesson.closing or "That is the end of the lesson."))

    def _parse(self, line: str) -> c.Command:
        return parse(split(line), self.rehearsal.now, self.engine.officer, self.engine.areas)


def _is_for_the_trainee(frame: Frame) -> bool:
    """A refused step that nobody asked for is the lesson's own NCO slipping, and is left out."""
    return frame.answer.ok or (frame.command is not None and is_a_call(frame.command))


def _tutor(words: str) -> Answer:
    return Answer(ok=True, message=f"{TUTOR}: {words}")


def _essence(state: State, assurances: bool = True) -> Hashable:
    """What a step must achieve, whatever words it is typed in."""

    def terms(each: Order | Occupancy) -> Hashable:
        own = (
            (each.until, each.site, each.protection)
            if isinstance(each, Occupancy)
            else (each.unadvised, is_kept_in_its_work(each))
        )
        lacking = missing_assurances(state, each) if assurances else ()
        return each.id, each.status, fold(each.party), each.limits.route, each.relief is None, lacking, own

    return (
        frozenset(state.ledger.claims.values()),
        frozenset(map(terms, state.authorities)),
        frozenset(
            (t.number, t.length, t.loco, t.place.span, t.place.metre, t.rear, t.condition)
            for t in state.trains.values()
        ),
        frozenset((each.track, each.speed) for each in state.restrictions.values()),
        frozenset(closure.track for closure in state.closures),
        frozenset(state.offers),
    )
