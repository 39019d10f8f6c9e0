"""A page laid over the desk: the words to dictate, a form, or help."""

from collections.abc import Iterable
from typing import ClassVar

from rich.console import Group, RenderableType
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.screen import Screen
from textual.widgets import Static

from safeworking.console.style import plain


class Reader(Screen[bool]):
    """Dismissed with True by Enter, and False by Escape."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "onward"), Binding("escape", "dismiss(False)")]

    def __init__(
        self, banner: RenderableType, parts: Iterable[RenderableType], onward: str, to_the_end: bool = False
    ) -> None:
        """With `to_the_end`, Enter scrolls until the last line has been seen, so that no code goes undictated."""
        super().__init__()
        self._banner, self._parts, self._onward, self._to_the_end = banner, list(parts), onward, to_the_end

    def compose(self) -> ComposeResult:
        yield Static(self._banner, classes="banner")
        yield VerticalScroll(Static(Group(*self._parts)), id="page")
        yield Static(plain(f" Enter {self._onward}   ↑ ↓ scroll   Esc close"), classes="keys")

    def action_onward(self) -> None:
        page = self.query_one(VerticalScroll)
        if self._to_the_end and page.scroll_y < page.max_scroll_y:
            page.scroll_page_down(animate=False)
        else:
            self.dismiss(True)
