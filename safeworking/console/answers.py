"""Drawing an answer: the news, the form, the words to say, and any alarms."""

from collections.abc import Iterable, Iterator

from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.text import Text

from safeworking.console.style import ALARM, COMMAND, GOOD, QUIET, REFUSED, grid, plain
from safeworking.desk.values import Alarm, Answer
from safeworking.language.forms import title
from safeworking.officer.advice import WARNING
from safeworking.rules.catalogue import Rule

_SOURCES = {rule.id: rule.source for rule in Rule}
_WIDEST = 100


def draw_answer(answer: Answer, width: int) -> Iterator[RenderableType]:
    if answer.ok:
        news, warned, warning = answer.message.partition(f" {WARNING}")
        yield plain(news, GOOD)
        yield from [plain(warned.lstrip() + warning, REFUSED)] * bool(warned)
    else:
        message, _, usage = answer.message.rpartition(" Usage: ") if answer.code == "SYNTAX" else ("", "", "")
        yield Text.assemble(plain(f"Refused ({answer.code}): ", REFUSED), plain(message or answer.message))
        if message:
            yield _commands("Usage", usage.split("; or: "))
        if answer.rule:
            yield _reference(answer.rule, answer.parties, answer.place)
    if answer.form:
        yield draw_form(answer.form, width)
    if answer.dictation:
        words = Group(*map(plain, answer.dictation))
        yield Panel(words, title="Say", title_align="left", width=min(width, _WIDEST))
    yield from (draw_alarm(alarm, width) for alarm in answer.alarms)
    if answer.next:
        yield _commands("Next", answer.next)


def draw_form(fields: Iterable[tuple[str, str]], width: int) -> RenderableType:
    rows, above = grid(), ""
    fields = list(fields)
    for label, value in fields:
        rows.add_row(plain("" if label == above else label, "bold"), plain(value))
        above = label
    return Panel(rows, title=title(fields[0][0]), title_align="left", width=min(width, _WIDEST))


def draw_rows(fields: Iterable[tuple[str, str]]) -> RenderableType:
    rows = grid()
    for label, value in fields:
        rows.add_row(plain(label, QUIET), plain(value))
    return rows


def draw_alarm(alarm: Alarm, width: int) -> RenderableType:
    body = Group(plain(alarm.message), _reference(alarm.rule, alarm.parties, alarm.place))
    heading = plain(f"ALARM {alarm.code}", ALARM)
    return Panel(body, title=heading, title_align="left", border_style=ALARM, width=min(width, _WIDEST))


def _reference(rule: str, parties: Iterable[str], place: str | None) -> Text:
    return plain(f"Rule {rule} ({_SOURCES[rule]}) | {', '.join(parties) or 'NCO'} | {place}", QUIET)


def _commands(label: str, commands: Iterable[str]) -> RenderableType:
    rows = grid()
    for index, command in enumerate(commands):
        rows.add_row(plain("or".rjust(len(label)) if index else label, QUIET), plain(command, COMMAND))
    return rows
