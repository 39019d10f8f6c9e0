"""What every access command and report starts with."""

import sys
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.faults import complain
from safeworking.cli.journals import JOURNAL_HELP, railway
from safeworking.text import printable

if TYPE_CHECKING:
    from safeworking.access.office import Office

OFFICER = "Access office"
Journal = Annotated[str | None, typer.Option("--journal", metavar="FILE|URL", help=JOURNAL_HELP)]
On = Annotated[str | None, typer.Option("--on", metavar="TIME", help="When it happened, if not now: 2026-06-01 09:30.")]
File = Annotated[Path, typer.Argument(metavar="FILE", help="CSV, TSV or xlsx.", readable=False)]
MaybeFile = Annotated[
    Path | None, typer.Argument(metavar="[FILE]", help="CSV, TSV or xlsx, to file first.", readable=False)
]


@contextmanager
def office_at(
    journal: str | None,
    on: str | None = None,
    officer: str = OFFICER,
    territory: str | None = None,
    starting: bool = False,
) -> Iterator["Office"]:
    from safeworking.access.office import Office
    from safeworking.desk.clock import system_clock
    from safeworking.desk.paperwork import Clerk
    from safeworking.language.moments import read_moment

    with railway(journal, territory, starting) as (record, state):
        now, zone = system_clock(), state.territory.zone
        when = read_moment(on, zone, now.astimezone(zone).date(), "--on") if on else now
        if when - now > timedelta(minutes=5):
            complain("Note: --on is in the future.")
        yield Office(Clerk(record, officer), state, int(when.timestamp()))


def say(message: str) -> None:
    print(textwrap.fill(printable(message), 100, break_on_hyphens=False) if sys.stdout.isatty() else printable(message))
