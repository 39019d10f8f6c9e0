"""An officer's post: the one way in for a line, from a console, a program, a scenario or a lesson."""

from collections.abc import Callable, Iterator

from attrs import evolve, frozen

from safeworking.desk.codes import require_codes_in_place
from safeworking.desk.deciding import SYNTAX
from safeworking.desk.engine import Engine
from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.language.advice_syntax import Admit, Follow, read_advice
from safeworking.language.usage import ADVICE, VIEWS
from safeworking.language.words import Unreadable, Word, Words, split
from safeworking.officer.advice import Adviser
from safeworking.officer.views import View, look

_SYNONYMS = {"exit": "quit", "?": "help"}
# For a view or advice about something that is not on record.
UNKNOWN = "UNKNOWN"


@frozen
class Quit:
    """The officer has asked to close the console."""


Reply = Answer | View | Quit


class Post:
    def __init__(self, engine: Engine, tutor: Callable[[str], Answer] | None = None) -> None:
        """In a lesson, each command for the kernel goes to the `tutor`, who decides whether to enter it."""
        self.engine, self._tutor = engine, tutor
        self._adviser = Adviser(engine)

    def take(self, line: str) -> list[Reply]:
        """Nothing, for a blank line. Raises JournalError if the record cannot be reached."""
        try:
            words = split(line)
        except Unreadable:
            return [self._command(line)]  # the desk will say why, and record it
        if not words:
            return []
        verb = _SYNONYMS.get(words[0].keyword, words[0].keyword)
        if verb == "quit":
            return [Quit()]
        if verb in VIEWS:
            return [self._look(verb, words)]
        if verb in ADVICE:
            return [*self._consult(verb, words)]
        return [self._command(line)]

    def answer(self, line: str) -> Answer:
        """The same, as one answer, for a caller that has no screen to draw on and no console to close."""
        replies = self.take(line)
        answers = [
            each.in_words() if isinstance(each, View) else each for each in replies if not isinstance(each, Quit)
        ]
        if not answers:
            return self._command(line)
        alarms = tuple(alarm for each in answers for alarm in each.alarms)
        return evolve(answers[-1], message=" ".join(each.message for each in answers), alarms=alarms)

    def _command(self, line: str) -> Answer:
        if self._tutor:
            return self._tutor(line)
        with self.engine.lock:
            before = self.engine.refresh() if line.lstrip().lower().startswith("order") else None
            answer = self.engine.submit(line)
            return self._adviser.reviewed(before, answer) if before and answer.ok else answer

    def _look(self, verb: str, words: list[Word]) -> View | Answer:
        raised = self.engine.tick()
        try:
            with self.engine.lock:
                return evolve(look(self.engine, self._adviser, verb, Words(words, 1)), raised=raised)
        except Unreadable as error:
            return Answer(ok=False, code=SYNTAX, message=str(error), alarms=raised)
        except InputError as error:
            return Answer(ok=False, code=UNKNOWN, message=str(error), alarms=raised)

    def _consult(self, verb: str, words: list[Word]) -> Iterator[Answer]:
        with self.engine.lock:
            try:
                require_codes_in_place(self.engine.refresh(), words)
                advice = read_advice(words)
                if not isinstance(advice, Follow | Admit):
                    yield self._adviser.file(advice, " ".join(word.text for word in words))
                    return
                lines = self._adviser.lines_for(advice)
            except Unreadable as error:
                yield Answer(ok=False, code=SYNTAX, message=f"{error} Usage: {ADVICE[verb].forms[0]}")
                return
            except InputError as error:
                yield Answer(ok=False, code=UNKNOWN, message=str(error))
                return
            for line in lines:
                yield (answer := self._command(line))
                if not answer.ok:
                    return
