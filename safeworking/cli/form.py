"""`safeworking form`"""

import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from safeworking.cli.desk import default_journal
from safeworking.errors import InputError
from safeworking.text import did_you_mean, excerpt


def form(
    which: Annotated[
        str, typer.Argument(metavar="ID|KIND", help="A live authority; or order, toa, lpa or twa for a blank.")
    ],
    journal: Annotated[
        str | None, typer.Option(metavar="FILE|URL", help="Default: central-west's, in your data folder.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE.html", help="Default: standard output.")
    ] = None,
) -> None:
    """Make a printable form, blank or filled. It never shows codes."""
    from safeworking.officer.printing import BLANKS, blank_page
    from safeworking.pages import write

    page = blank_page(BLANKS[which.lower()]) if which.lower() in BLANKS else _filled(which.upper(), journal)
    if output:
        write(output, page)
    else:
        sys.stdout.buffer.write(page.encode())


def _filled(id: str, address: str | None) -> str:
    from safeworking.desk.clock import system_clock
    from safeworking.journal.opening import open_journal
    from safeworking.journal.snapshots import replayed
    from safeworking.officer.printing import BLANKS, filled_page

    with closing(open_journal(address or default_journal(None))) as journal:
        state = replayed(journal).state
        if authority := state.live(id):
            return filled_page(state, authority, system_clock())
        hint = did_you_mean(id, [*BLANKS, *(each.id for each in state.authorities)])
        status = journal.ending(id) or "not an authority"
        raise InputError(f"{journal.name}: {excerpt(id)} is {status}, so it has no form. {hint}")
