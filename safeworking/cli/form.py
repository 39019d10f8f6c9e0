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
        Path | None, typer.Option(metavar="FILE", help="Default: central-west's, in your data folder.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE.html", help="Default: standard output.")
    ] = None,
) -> None:
    """Make a printable form, blank or filled. It never shows codes."""
    from safeworking.console.printing import BLANKS, blank_page
    from safeworking.pages import write

    page = blank_page(BLANKS[which.lower()]) if which.lower() in BLANKS else _filled(which.upper(), journal)
    if output:
        write(output, page)
    else:
        sys.stdout.buffer.write(page.encode())


def _filled(id: str, journal: Path | None) -> str:
    from safeworking.console.printing import BLANKS, filled_page
    from safeworking.desk.api import open_engine

    path = journal or default_journal(None)
    if not path.exists():
        raise InputError(f"{path}: there is no such journal. For a blank form, ask for {', '.join(BLANKS)}.")
    with closing(open_engine(path, None, None)) as engine:
        if authority := engine.state.live(id):
            return filled_page(engine.state, authority, engine.clock())
        hint = did_you_mean(id, [*BLANKS, *(each.id for each in engine.state.authorities)])
        raise InputError(
            f"{path}: {excerpt(id)} is {engine.status(id) or 'not an authority'}, so it has no form. {hint}"
        )
