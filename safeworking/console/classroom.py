"""Drawing a lesson, and taking one on the line console."""

import io
from collections.abc import Iterable, Iterator

from rich.console import Console, RenderableType

from safeworking.console.answers import draw_alarm, draw_rows
from safeworking.console.diagram import KEY, draw_diagram, in_use
from safeworking.console.session import Session
from safeworking.console.style import ALARM, COMMAND, GOOD, QUIET, REFUSED, grid, plain
from safeworking.officer.printing import TRAINING
from safeworking.pages import render
from safeworking.rules.commands import Authorise
from safeworking.text import listed
from safeworking.training.lesson import Frame, Lesson
from safeworking.training.practice import Practice
from safeworking.training.radio import Speech
from safeworking.training.without import Consequence

PROMPT = "training> "


def draw_speech(speeches: Iterable[Speech]) -> RenderableType:
    rows, last = grid(), ""
    for each in speeches:
        rows.add_row(plain("" if each.speaker == last else f"{each.speaker}:", "bold"), plain(each.words, "italic"))
        last = each.speaker
    return rows


def draw_frame(frame: Frame, width: int) -> Iterator[RenderableType]:
    answer, rule = frame.answer, frame.rule
    yield from (plain(frame.narration, "bold"), "") if frame.narration else ()
    yield plain(f"{PROMPT}{frame.line}", COMMAND)
    yield plain(answer.message, GOOD) if answer.ok else plain(f"Refused ({answer.code}): {answer.message}", REFUSED)
    yield from (draw_alarm(alarm, width) for alarm in answer.alarms)
    if rule:
        yield plain(f"Rule {rule.id} ({rule.source}): {rule.statement}", QUIET)
    # A small screen has room for the state and the radio. The guards are a scroll away.
    state, guards = frame.progress[:1], frame.progress[1:]
    yield from [draw_rows(state)] if state else ()
    yield from ("", draw_speech(frame.radio)) if frame.radio else ()
    yield from ("", draw_rows(guards)) if guards else ()


def demonstrate(lesson: Lesson, console: Console, replies: Iterator[str]) -> None:
    """Once there are no more replies, it plays on to the end."""
    console.print(plain(f"{TRAINING}  {lesson.title}", "bold"))
    at = 0
    while at < len(lesson.frames):
        frame = lesson.frames[at]
        console.rule(f"Step {at + 1} of {len(lesson.frames)}")
        drawn = draw_diagram(frame.state, console.width, in_use(frame.state)) if frame.state.ledger.claims else ()
        for part in (*draw_frame(frame, console.width), "", *drawn):
            console.print(part)
        console.print(plain("Enter for the next step, b to go back, q to quit.", QUIET))
        reply = next(replies, "").strip().lower()
        if reply in ("q", "quit"):
            return
        at = max(0, at - 1) if reply in ("b", "back") else at + 1
    console.print(plain(lesson.closing or "That is the end of the lesson.", "bold"))


def practise(practice: Practice, console: Console, lines: Iterator[str]) -> None:
    session = Session(practice.post, console)
    console.print(plain(f"{TRAINING}  {practice.lesson.title}", "bold"))
    console.print(draw_speech(practice.news()))
    while not practice.finished and (line := next(lines, None)) is not None and session.take(line):
        console.print(draw_speech(practice.news()))


def draw_consequence(lesson: Lesson, found: Consequence, width: int) -> Iterator[RenderableType]:
    yield plain(f"{TRAINING}  {lesson.title}", "bold")
    yield plain(f"In simulation only, without {listed(rule.id for rule in found.without)}:", "bold")
    yield from (plain(f"  {rule.statement}", QUIET) for rule in found.without)
    yield ""
    for line, remark in found.lines:
        yield plain(f"{PROMPT}{line}", COMMAND)
        yield from [plain(f"  Accepted, though {remark}.", REFUSED)] * remark.startswith("the real")
    yield ""
    yield from draw_diagram(found.state, width, in_use(found.state))
    yield from ("", plain(found.outcome, ALARM))


def handout(lesson: Lesson) -> str:
    def diagram(frame: Frame) -> str:
        before, state = frame.before, frame.state
        same = (before.ledger, before.closures) == (state.ledger, state.closures)
        if same and not isinstance(frame.command, Authorise):
            return ""
        text = io.StringIO()
        console = Console(file=text, width=100, color_system=None)
        for part in list(draw_diagram(state, 100, in_use(state)))[:-1]:
            console.print(part)
        return text.getvalue().rstrip()

    return render("handout.html", lesson=lesson, key=KEY, frames=[(each, diagram(each)) for each in lesson.frames])
