"""The journal's entries, as an investigator reads them."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from zoneinfo import ZoneInfo

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn
from rich.text import Text

from safeworking.console.style import ALARM, COMMAND, QUIET, REFUSED, plain, terminal
from safeworking.files.export import Sheet
from safeworking.journal.entry import ACCEPTED, OVERRIDE, TERRITORY, Entry, Head
from safeworking.language.moments import local

HEADINGS = ("entry", "time", "officer", "desk", "command", "outcome", "message", "authority", "state", "digest")

Entries = Iterable[tuple[Head, Entry]]


def as_sheet(entries: Entries, zone: ZoneInfo) -> Sheet:
    rows = (
        (
            *(head.number, local(e.at, zone), e.officer, e.desk, unsealed(e.line), e.outcome, unsealed(e.message)),
            *(e.subject, e.status, head.digest),
        )
        for head, e in entries
    )
    return Sheet("Journal", HEADINGS, rows)


def draw_entry(head: Head, entry: Entry, zone: ZoneInfo) -> Text:
    marks = {ACCEPTED: ("", ""), TERRITORY: ("Territory: ", ""), OVERRIDE: ("OVERRIDE: ", ALARM)}
    return Text.assemble(
        plain(f"{head.number:>6} {local(entry.at, zone)} {who(entry)} ", QUIET),
        plain(unsealed(entry.line), COMMAND),
        "\n       ",
        plain(*marks.get(entry.outcome, (f"Refused ({entry.outcome}): ", REFUSED))),
        plain(unsealed(entry.message)),
    )


def who(entry: Entry) -> str:
    return f"{entry.officer} ({entry.desk})" if entry.desk else entry.officer


def unsealed(text: str) -> str:
    """A digest would give up its code to anyone who tried them all, so none leaves the journal."""
    return re.sub(r"<sealed \w+ \w+>", "******", text)


@contextmanager
def counting(doing: str, total: int) -> Iterator[Callable[[int], None]]:
    console = terminal(stderr=True)
    columns = (TextColumn(doing), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bars:
        task = bars.add_task(doing, total=total)
        yield lambda done: bars.update(task, completed=done) if done % 100 == 0 else None
