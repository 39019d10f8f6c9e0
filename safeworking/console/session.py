"""Lines in, answers out: drawn for an officer, or as JSON for a program."""

import io
import json
from collections.abc import Callable, Iterable

from attrs import asdict
from rich.console import Console, RenderableType

from safeworking.console.answers import draw_alarm, draw_answer
from safeworking.console.sheets import draw_sheets, sheets_data
from safeworking.console.views import NotFound, View, look
from safeworking.desk.deciding import SYNTAX
from safeworking.desk.engine import Engine
from safeworking.desk.values import Alarm, Answer
from safeworking.errors import InputError, JournalError
from safeworking.language.usage import ADVICE, VIEWS
from safeworking.language.words import Unreadable, Words, split
from safeworking.officer.advice import Adviser

_SYNONYMS = {"exit": "quit", "?": "help"}


class Session:
    def __init__(self, engine: Engine, console: Console, execute: Callable[[str], Answer] | None = None) -> None:
        """A training desk gives `execute`, to look at each line before the desk does."""
        self.engine, self.console, self.adviser = engine, console, Adviser(engine, execute or engine.execute)

    def take(self, line: str) -> bool:
        """Answer one line. False once the officer has asked to stop."""
        try:
            words = split(line)
        except Unreadable:
            words = None  # the desk will say why, and record it
        if words == []:
            return True
        verb = _SYNONYMS.get(words[0].keyword, words[0].keyword) if words else ""
        if verb == "quit":
            self.answer(Answer(ok=True, message="The desk is closed."))
            return False
        try:
            if words and verb in VIEWS:
                self._look(verb, Words(words, 1))
            elif words and verb in ADVICE:
                self._consult(verb, Words(words, 1))
            else:
                self.answer(self.adviser.execute(line))
        except JournalError as error:
            advice = "Give no authority on this command. Once the journal works again, check the board."
            self.answer(Answer(ok=False, code="JOURNAL", message=f"{error} {advice}"))
        return True

    def answer(self, answer: Answer) -> None:
        self.draw(draw_answer(answer, self.console.width))

    def view(self, view: View, raised: tuple[Alarm, ...]) -> None:
        self.draw(view.drawing)
        if "standing" not in (view.data or ()):
            self.draw(draw_alarm(alarm, self.console.width) for alarm in raised)

    def draw(self, drawing: Iterable[RenderableType]) -> None:
        for part in drawing:
            self.console.print(part)

    def _look(self, verb: str, line: Words) -> None:
        raised = self.engine.tick()
        try:
            if verb == "outlook":
                line.finish()
                sheets = self.adviser.sheets()
                self.view(View(draw_sheets(sheets, self.console.width), sheets_data(sheets)), raised)
            else:
                with self.engine.lock:
                    self.view(look(self.engine, verb, line, self.console.width), raised)
        except (Unreadable, NotFound, InputError) as error:
            self.answer(_unanswered(error, raised))

    def _consult(self, verb: str, line: Words) -> None:
        try:
            for answer in self.adviser.take(verb, line):
                self.answer(answer)
        except Unreadable as error:
            self.answer(Answer(ok=False, code=SYNTAX, message=f"{error} Usage: {ADVICE[verb].forms[0]}"))
        except InputError as error:
            self.answer(_unanswered(error, ()))


def _unanswered(error: Exception, raised: tuple[Alarm, ...]) -> Answer:
    return Answer(
        ok=False, code=SYNTAX if isinstance(error, Unreadable) else "UNKNOWN", message=str(error), alarms=raised
    )


class JsonSession(Session):
    def answer(self, answer: Answer, more: dict[str, object] | None = None) -> None:
        fields = asdict(answer, filter=lambda field, value: field.name == "alarms" or value not in (None, (), {}))
        self.console.file.write(json.dumps(fields | (more or {})) + "\n")
        self.console.file.flush()

    def view(self, view: View, raised: tuple[Alarm, ...]) -> None:
        text = io.StringIO()
        page = Console(file=text, width=self.console.width, color_system=None, markup=False)
        Session(self.engine, page).draw(view.drawing)
        self.answer(Answer(ok=True, message=text.getvalue(), alarms=raised), view.data)
