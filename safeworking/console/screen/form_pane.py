"""One question at a time, answered by typing a few letters or with the arrow keys."""

from collections.abc import Callable
from typing import ClassVar

from rich.console import Group
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Input, OptionList, Static

from safeworking.console.style import GOOD, REFUSED, plain
from safeworking.desk.codes import without_codes
from safeworking.officer.guided.menus import Walk
from safeworking.officer.guided.questions import Form, Option, Question

_MOST_OPTIONS = 200


class FormPane(Vertical):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)"),
        Binding("down", "move(1)"),
        Binding("escape", "back"),
    ]

    def __init__(self, preview: Callable[[str | None, bool], str], finish: Callable[[str], None]) -> None:
        """`preview` shows a line's track, and returns any objection to it. `finish` gets no line if it is abandoned."""
        super().__init__()
        self._preview, self._finish = preview, finish
        self._walk: Walk | None = None
        self.question = Question("")
        self._options: list[Option] = []
        self._filtered_for = self._news = ""

    def compose(self) -> ComposeResult:
        yield Static(id="question")
        yield Input(placeholder="type here", id="answer", max_length=300, select_on_focus=False)
        options = OptionList(id="options", compact=True)
        options.can_focus = False
        yield options
        yield Static(id="objection")

    def begin(self, form: Callable[[], Form], news: str = "") -> None:
        """`news` is the answer to the step before, which this pane would otherwise hide."""
        self._walk, self._news = Walk(form), news
        self._ask()

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._keep_up()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self._keep_up()
        chosen = self.query_one(OptionList).highlighted
        if chosen is None:
            self._object(self.question.complaint(event.value))
        else:
            self._answer(self._options[chosen])

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._answer(self._options[event.option_index])

    def action_move(self, by: int) -> None:
        self._keep_up()
        options = self.query_one(OptionList)
        if self._options:
            at = options.highlighted
            self._highlight((0 if by > 0 else -1) if at is None else at + by)

    def action_back(self) -> None:
        if self._walk and self._walk.answers:
            self._walk.answers.pop()
            self._ask()
        else:
            self._finish("")

    def _answer(self, option: Option) -> None:
        if self._walk:
            self._walk.answers.append(option)
            self._ask()

    def _ask(self) -> None:
        current = self._walk.current() if self._walk else ""
        self.query_one(Input).value = self._filtered_for = ""
        if isinstance(current, str) or self._walk is None:
            self._finish(str(current))
            return
        self.question = current
        news = [plain(self._news, GOOD)] * bool(self._news and not self._walk.answers)
        given = (
            without_codes(each.value) if each.value.startswith("code ") else each.label for each in self._walk.answers
        )
        self.border_title = plain(" > ".join(list(given)[-4:]))
        self.query_one("#question", Static).update(Group(*news, plain(current.prompt, "bold")))
        self._offer("")

    def _keep_up(self) -> None:
        """Keys can arrive faster than the messages that they cause, so the text itself is what counts."""
        if (text := self.query_one(Input).value) != self._filtered_for:
            self._offer(text)

    def _offer(self, text: str) -> None:
        self._filtered_for, self._options = text, self.question.matching(text)[:_MOST_OPTIONS]
        # With nothing typed, nothing is chosen.
        self._highlight(0 if text.strip() and self._options else None)

    def _highlight(self, index: int | None) -> None:
        index = None if index is None else index % len(self._options)
        options, leads_to = self.query_one(OptionList), self.question.leads_to
        options.set_options(plain(f"{'>' if at == index else ' '} {o.label}") for at, o in enumerate(self._options))
        options.highlighted = index
        if leads_to and index is not None:
            self._object(self._preview(leads_to(self._options[index].value), False))
        else:
            self._object(self._preview(self._walk.so_far if self._walk else None, True))

    def _object(self, text: str) -> None:
        objection = self.query_one("#objection", Static)
        objection.update(plain(text, REFUSED))
        objection.display = bool(text)
