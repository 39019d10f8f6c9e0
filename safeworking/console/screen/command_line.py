"""The command line, with completion and history."""

from collections.abc import Callable
from itertools import takewhile
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.message import Message
from textual.widgets import Input

from safeworking.desk.codes import without_codes
from safeworking.language.words import MAX_LINE


class CommandLine(Input):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "recall(-1)"),
        Binding("down", "recall(1)"),
        Binding("tab", "complete", priority=True),
        Binding("escape", "delete_left_all"),
    ]

    class Ambiguous(Message):
        def __init__(self, words: list[str]) -> None:
            super().__init__()
            self.words = words

    def __init__(self, completions: Callable[[str], list[str]], placeholder: str) -> None:
        super().__init__(placeholder=placeholder, max_length=MAX_LINE + 1, select_on_focus=False)
        self._completions = completions
        self._history: list[str] = []
        self._back = 0

    def remember(self, line: str) -> None:
        """A code is asked for afresh each time, so history keeps none."""
        self._history.append(without_codes(line))
        self._back = 0

    def action_recall(self, by: int) -> None:
        self._back = max(-len(self._history), min(0, self._back + by))
        self._set(self._history[self._back] if self._back else "")

    def action_complete(self) -> None:
        begun = self.value.rpartition(" ")[2]
        words = self._completions(begun)
        columns = zip(*(word.lower() for word in words), strict=False)
        shared = sum(1 for _ in takewhile(lambda letters: len(set(letters)) == 1, columns))
        if shared > len(begun):
            self._set(self.value.removesuffix(begun) + words[0][:shared])
        elif words:
            self.post_message(self.Ambiguous(words))

    def _set(self, text: str) -> None:
        self.value, self.cursor_position = text, len(text)
