"""The desk itself: its panels, its keys, and the way from one step of an issue to the next."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from typing import ClassVar

from attrs import evolve
from rich.console import Group, RenderableType
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Horizontal, VerticalScroll
from textual.events import Resize
from textual.widgets import Input, Static

from safeworking.console.answers import draw_form
from safeworking.console.diagram import KEY, Drawing
from safeworking.console.reference import draw_keys
from safeworking.console.screen import panels
from safeworking.console.screen.command_line import CommandLine
from safeworking.console.screen.form_pane import FormPane
from safeworking.console.screen.railway import Railway, changed_track
from safeworking.console.screen.reader import Reader
from safeworking.console.session import Session
from safeworking.console.style import COMMAND, QUIET, plain
from safeworking.console.views import draw_view
from safeworking.console.watch import WATCH_SECONDS, Watch
from safeworking.desk.codes import without_codes
from safeworking.desk.values import Answer
from safeworking.officer.completions import completions
from safeworking.officer.guided import menus, orders, steps
from safeworking.officer.guided.questions import Form
from safeworking.officer.post import Post
from safeworking.officer.preview import Preview, preview
from safeworking.officer.views import Diagram, Printed, View
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.track import Track

_FORM_KEYS = " Type to narrow  ↑ ↓ Choose  Enter Answer  Esc Back  » would take  X clash"
_LOG_LINES = 150


class Sized(App[None]):
    """The stylesheet lays the same panels out for a small terminal or a large one."""

    CSS_PATH = "desk.tcss"
    ENABLE_COMMAND_PALETTE = False

    def __init__(self) -> None:
        # Otherwise NO_COLOR only turns the theme grey, and still paints over the terminal's own background.
        super().__init__(ansi_color=True if os.environ.get("NO_COLOR") else None)

    def on_resize(self, event: Resize) -> None:
        self.set_class(event.size.height >= 44, "tall")
        self.set_class(event.size.width >= 120, "wide")
        self.set_class(event.size.width < 120, "narrow")

    def action_page(self, by: int) -> None:
        self.screen_stack[0].query_one(Railway).page(by)


class DeskApp(Sized):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f1", "help"),
        Binding("f2,ctrl+o", "train_order"),
        Binding("f3,ctrl+n", "new"),
        Binding("f4,ctrl+t", "step"),
        Binding("f8", "outlook"),
        Binding("pageup", "page(-1)"),
        Binding("pagedown", "page(1)"),
        Binding("ctrl+pageup,shift+up", "log(-1)"),
        Binding("ctrl+pagedown,shift+down", "log(1)"),
    ]
    prompt, training = "desk> ", False
    keys = " F1 Help  F2 Train Order  F3 New…  F4 Next step  F8 Outlook  PgUp PgDn  ^Q Quit"

    def __init__(self, post: Post, opening: Iterable[RenderableType] = ()) -> None:
        super().__init__()
        self.engine = engine = post.engine
        self.session: Session = _Relay(post, self)
        self._entries = list(opening)
        self._marks = Drawing(engine.state)
        self._last = ""
        self._watching = Watch(engine)
        self._guiding = False

    def compose(self) -> ComposeResult:
        yield Static(classes="banner")
        yield Railway(self._marks)
        yield Static(plain(KEY, QUIET), id="key")
        yield Static(id="alarms")
        yield from self.extra_panels()
        with Container(id="lower"):
            yield VerticalScroll(Static(id="authorities"), id="live", can_focus=False)
            yield VerticalScroll(Static(id="entries"), id="log", can_focus=False)
            yield FormPane(self._show_preview, self.form_finished)
        with Horizontal(id="entry"):
            yield Static(plain(self.prompt, "bold"), id="prompt")
            yield CommandLine(lambda text: completions(self.engine.state, text), "a command, or Enter for the menu")
        yield Static(plain(self.keys), classes="keys")

    def extra_panels(self) -> ComposeResult:
        yield from ()

    def on_mount(self) -> None:
        self.home = self.screen
        self.set_class(self.training, "training")
        self.home.query_one("#log").border_title = "Log"
        self.home.query_one("#log").anchor()
        self.home.query_one(CommandLine).focus()
        self.write(())
        self.redraw(tuple(span for claim in self.engine.state.ledger.claims.values() for span in claim.track))
        self.set_interval(WATCH_SECONDS, self._watch)

    def on_resize(self, event: Resize) -> None:
        # The panels wrap or cut their lines according to the size.
        self.call_after_refresh(self.redraw)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action == "quit" or len(self.screen_stack) == 1 or action in ("focus_next", "focus_previous")

    def action_help(self) -> None:
        self.read(draw_keys())

    def action_train_order(self) -> None:
        if orders.ready_for_an_order(self.engine.state):
            self._begin(orders.train_order)
        else:
            self.write([plain("No train is ready for a Train Order. F3 enters one.")])

    def action_new(self) -> None:
        self._begin(menus.something_new)

    def action_step(self) -> None:
        if self.engine.state.authorities:
            self._begin(menus.any_step)
        else:
            self.write([plain("No authority is live. F2 or F3 compiles one.")])

    def action_outlook(self) -> None:
        self.form_finished("outlook")

    def action_log(self, by: int) -> None:
        self.home.query_one("#log").scroll_relative(y=3 * by, animate=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.input.value = ""
        if event.value.strip():
            self.take(event.value)
        else:
            self.action_new()

    def on_command_line_ambiguous(self, event: CommandLine.Ambiguous) -> None:
        self.write([plain(" ".join(event.words[:40]), QUIET)])

    def take(self, line: str) -> None:
        self.home.query_one(CommandLine).remember(line)
        self.write([plain(f"{self.prompt}{without_codes(line)}", COMMAND)])
        self._last = line
        if not self.session.take(line):
            self.exit()

    def answered(self, answer: Answer) -> None:
        before, state = self._marks.state, self.engine.state
        self.write(panels.log_lines(answer, self.size.width))
        clash = () if answer.ok else preview(state, self._last, self.engine.clock()).clash
        self._marks = Drawing(state, clash=clash)
        self.redraw(clash or changed_track(before, state) or state.track_of(answer.id or ""))
        if answer.alarms:
            self.bell()
        if answer.dictation:
            self._dictate(answer)
        elif answer.form:
            self.read([draw_form(answer.form, self.size.width - 3), plain(answer.message)])
        elif self._guiding and answer.ok and answer.state in (Status.COMPILED, Status.READ_BACK):
            self._begin(partial(menus.next_step, id=answer.id or ""), answer.message)

    def viewed(self, view: View) -> None:
        if isinstance(view, Diagram) and view.around:
            self.redraw(view.around.elements)
        elif isinstance(view, Printed):
            self.write(draw_view(view, self.console.width))
        else:
            self.read(draw_view(view, self.console.width))

    def write(self, parts: Iterable[RenderableType]) -> None:
        self._entries = [*self._entries, *parts][-_LOG_LINES:]
        self.home.query_one("#entries", Static).update(Group(*self._entries))
        self.home.query_one("#log").anchor()

    def read(self, parts: Iterable[RenderableType]) -> None:
        self.push_screen(Reader(self._banner(), parts, "close"))

    def redraw(self, follow: Track = ()) -> None:
        state, home = self.engine.state, self.home
        self._marks = evolve(self._marks, state=state)
        home.query_one(".banner", Static).update(self._banner())
        home.query_one(Railway).show(self._marks, follow)
        alarms = list(panels.alarm_lines(state, self.has_class("tall")))
        home.query_one("#alarms", Static).update(Group(*alarms))
        home.query_one("#alarms").display = bool(alarms)
        home.query_one("#authorities", Static).update(
            panels.live_table(state, self.engine.clock(), self.has_class("wide"), self.engine.areas)
        )
        counts = f"authorities {len(state.authorities)}, trains {len(state.trains)}"
        home.query_one("#live").border_title = f"Live: {counts}; 'board' shows all"

    def _banner(self) -> RenderableType:
        engine = self.engine
        title = engine.state.territory.name + f": {engine.desk}" * bool(engine.desk)
        title = "NO JOURNAL: MAY BE OUT OF DATE" if self._watching.lost else title
        return panels.banner(engine.state, title, engine.officer, engine.clock(), self.training)

    def _begin(self, form: Callable[[State], Form], news: str = "") -> None:
        self._set_asking(True)
        self.home.query_one(FormPane).begin(partial(form, self.engine.state), news)

    def _set_asking(self, asking: bool) -> None:
        self.set_class(asking, "asking")
        self.home.query_one(".keys", Static).update(plain(_FORM_KEYS if asking else self.keys))
        self.home.set_focus(self.home.query_one("#answer" if asking else "CommandLine"))

    def form_finished(self, line: str) -> None:
        self._set_asking(False)
        self._show_preview(None)
        # A form leads on to the next step. Someone who types commands is left to type the next.
        self._guiding = True
        if line:
            self.take(line)
        self._guiding = False

    def _show_preview(self, line: str | None, settled: bool = False) -> str:
        """Once the limits are `settled`, the form is asking about those in the way, so they are not yet a clash."""
        state = self.engine.state
        seen = preview(state, line, self.engine.clock()) if line else Preview()
        seen = Preview(seen.track) if settled else seen
        self._marks = Drawing(state, seen.track, seen.clash)
        self.redraw(seen.clash or seen.track)
        return f"Would be refused: {seen.refusal.cause}" if seen.refusal else ""

    def _dictate(self, answer: Answer) -> None:
        """The codes are on the screen only here, and are gone before the read-back is keyed."""
        live = self.engine.state.live(answer.id or "")
        awaited = live is not None and (live.status is Status.ISSUED or live.relief is not None)

        def closed(onward: bool | None) -> None:
            if onward and awaited and live:
                self._begin(partial(steps.read_back, authority=live))

        words = map(panels.words_to_say, answer.dictation)
        form = [draw_form(answer.form, self.size.width - 3)] * self.has_class("tall")
        page = [*form, plain(f"Say to {answer.id}'s holder:", "bold underline"), *words]
        self.push_screen(Reader(self._banner(), page, "take the read-back" if awaited else "close", True), closed)

    def _watch(self) -> None:
        """Time brings alarms, and another desk may have changed the record."""
        told, raised, ring = self._watching.look()
        if ring:
            self.bell()
        if told or raised:
            alarms = list(panels.log_lines(Answer(ok=True, message="", alarms=raised), self.size.width))[1:]
            self.write([*told, *alarms])
        if self.engine.state is not self._marks.state:
            self.redraw()
        for each in self.screen_stack:
            for shown in each.query(".banner").results(Static):
                shown.update(self._banner())


class _Relay(Session):
    """The line console's way of taking a line, with what it would print sent to the screen."""

    def __init__(self, post: Post, app: DeskApp) -> None:
        super().__init__(post, app.console)
        self._app = app

    def answer(self, answer: Answer) -> None:
        self._app.answered(answer)

    def view(self, view: View) -> None:
        self._app.viewed(view)

    def draw(self, drawing: Iterable[RenderableType]) -> None:
        self._app.write(drawing)
