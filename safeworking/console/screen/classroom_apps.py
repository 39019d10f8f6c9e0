"""The classroom on the full screen: a demonstration to step through, and a desk to practise on."""

from typing import ClassVar

from rich.console import Group
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from safeworking.console.classroom import PROMPT, draw_frame, draw_speech
from safeworking.console.diagram import KEY, Drawing
from safeworking.console.screen import panels
from safeworking.console.screen.desk_app import DeskApp, Sized
from safeworking.console.screen.railway import Railway, changed_track
from safeworking.console.style import QUIET, plain
from safeworking.desk.values import Answer
from safeworking.officer.preview import preview
from safeworking.training.lesson import Lesson
from safeworking.training.practice import Practice


class DemonstrationApp(Sized):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right,space,enter", "go(1)", priority=True),
        Binding("left,backspace", "go(-1)", priority=True),
        Binding("home", "go(-100000)", priority=True),
        Binding("end", "go(100000)", priority=True),
        Binding("pageup", "page(-1)", priority=True),
        Binding("pagedown", "page(1)", priority=True),
        Binding("q,escape", "quit"),
    ]

    def __init__(self, lesson: Lesson) -> None:
        super().__init__()
        self.lesson, self.at = lesson, 0

    def compose(self) -> ComposeResult:
        yield Static(classes="banner")
        yield Railway(Drawing(self.lesson.frames[0].state))
        yield Static(plain(KEY, QUIET), id="key")
        yield VerticalScroll(Static(id="frame"), id="story")
        yield Static(plain(" → Next step  ← Back  Home End  ↑ ↓ Scroll  PgUp PgDn Diagram  Q Quit"), classes="keys")

    def on_mount(self) -> None:
        self.add_class("training")
        self.action_go(0)

    def action_go(self, by: int) -> None:
        frames = self.lesson.frames
        self.at = max(0, min(self.at + by, len(frames) - 1))
        frame = frames[self.at]
        state = frame.state
        clash = () if frame.answer.ok else preview(state, frame.line, frame.now).clash
        follow = clash or changed_track(frame.before, state) or state.track_of(frame.answer.id or "")
        self.query_one(Railway).show(Drawing(state, clash=clash), follow)
        self.query_one(".banner", Static).update(
            panels.banner(state, self.lesson.name, "NCO", frame.now, training=True)
        )
        closing = [plain(""), plain(self.lesson.closing or "That is the end of the lesson.", "bold")] * (
            frame is frames[-1]
        )
        self.query_one("#frame", Static).update(Group(*draw_frame(frame, self.size.width - 4), *closing))
        story = self.query_one("#story")
        story.border_title = plain(f"Step {self.at + 1} of {len(frames)}: {self.lesson.title}")
        story.scroll_home(animate=False)


class PracticeApp(DeskApp):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f5", "ask('again')"),
        Binding("f6", "ask('hint')"),
        Binding("f7", "ask('skip')"),
    ]
    prompt, training = PROMPT, True
    keys = " F1 Help  F2 Order  F3 New…  F4 Step  F5 Say again  F6 Hint  F7 Skip  ^Q Quit"

    def __init__(self, practice: Practice) -> None:
        super().__init__(practice.post, [draw_speech(practice.news()[:-1])])
        self.practice = practice

    def extra_panels(self) -> ComposeResult:
        radio = Static(self._call(), id="radio")
        radio.border_title = "Radio"
        yield radio

    def action_ask(self, word: str) -> None:
        self.form_finished(word)

    def answered(self, answer: Answer) -> None:
        super().answered(answer)
        # The call itself stays in its own panel, and out of the log, since it may hold a code.
        news = self.practice.news()
        self.write([draw_speech(news[:-1])] * (len(news) > 1))
        self.home.query_one("#radio", Static).update(self._call())

    def _call(self) -> Group:
        heard = self.practice.heard()
        return Group(
            draw_speech([heard]) if heard else plain("That is the end of the lesson. Ctrl-Q shows your result.")
        )
