"""What comes back from an officer's post: drawn for the officer, or as JSON for a program."""

import io
import json
from collections.abc import Iterable

from attrs import asdict
from rich.console import Console, RenderableType

from safeworking.console.answers import draw_alarm, draw_answer
from safeworking.console.views import draw_view
from safeworking.desk.values import Answer
from safeworking.errors import JournalError
from safeworking.officer.post import Post, Quit
from safeworking.officer.views import Board, View


class Session:
    def __init__(self, post: Post, console: Console) -> None:
        self.post, self.engine, self.console = post, post.engine, console

    def take(self, line: str) -> bool:
        """Answer one line. False once the officer has asked to stop."""
        try:
            replies = self.post.take(line)
        except JournalError as error:
            advice = "Give no authority on this command. Once the journal works again, check the board."
            replies = [Answer(ok=False, code="JOURNAL", message=f"{error} {advice}")]
        for reply in replies:
            if isinstance(reply, Quit):
                self.answer(Answer(ok=True, message="The desk is closed."))
                return False
            if isinstance(reply, View):
                self.view(reply)
            else:
                self.answer(reply)
        return True

    def answer(self, answer: Answer) -> None:
        self.draw(draw_answer(answer, self.console.width))

    def view(self, view: View) -> None:
        self.draw(draw_view(view, self.console.width))
        if not isinstance(view, Board):  # it shows every alarm already
            self.draw(draw_alarm(alarm, self.console.width) for alarm in view.raised)

    def draw(self, drawing: Iterable[RenderableType]) -> None:
        for part in drawing:
            self.console.print(part)


class JsonSession(Session):
    def answer(self, answer: Answer, more: dict[str, object] | None = None) -> None:
        fields = asdict(answer, filter=lambda field, value: field.name == "alarms" or value not in (None, (), {}))
        self.console.file.write(json.dumps(fields | (more or {})) + "\n")
        self.console.file.flush()

    def view(self, view: View) -> None:
        text = io.StringIO()
        page = Console(file=text, width=self.console.width, color_system=None, markup=False)
        for part in draw_view(view, page.width):
            page.print(part)
        self.answer(Answer(ok=True, message=text.getvalue(), alarms=view.raised), view.data())
