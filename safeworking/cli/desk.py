"""`safeworking desk`"""

import os
import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from safeworking.errors import JournalError
from safeworking.text import fold, printable

TERRITORY_HELP = "A territory file, a location list, central-west or orange-parkes."


def desk(
    territory: Annotated[
        str | None,
        typer.Option(metavar="FILE", help=f"{TERRITORY_HELP} Default: the journal's own, or central-west."),
    ] = None,
    journal: Annotated[
        str | None,
        typer.Option(
            metavar="FILE|URL",
            help="The record: a file or a postgresql:// URL. Default: one per territory, in your data folder.",
        ),
    ] = None,
    officer: Annotated[
        str | None, typer.Option(metavar="NAME", help="Recorded with every command. Default: whoever was last on duty.")
    ] = None,
    area: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A control area that this desk controls. May be repeated.")
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="Answer each command with one line of JSON.")] = False,
    plain: Annotated[bool, typer.Option("--plain", help="Use the line console, not the full screen.")] = False,
) -> None:
    """Open the authority desk, or resume a shift."""
    from safeworking.console.keyboard import serve_keyboard, serve_pipe
    from safeworking.console.session import JsonSession, Session
    from safeworking.console.style import terminal
    from safeworking.console.welcome import draw_opening, draw_welcome
    from safeworking.officer.api import open_engine
    from safeworking.officer.post import Post

    console = terminal()
    with closing(open_engine(journal or default_journal(territory), territory, officer, area or ())) as engine:
        if not (json or plain) and has_a_screen():
            from safeworking.console.screen.desk_app import DeskApp

            DeskApp(Post(engine), draw_opening(engine)).run()
            print(printable(f"The desk is closed. Everything is in the journal: {engine.journal.name}"))
            return
        session = (JsonSession if json else Session)(Post(engine), console)
        if not json:
            engine.tick()
            session.draw(draw_welcome(engine, console.width))
        at_keyboard = not json and sys.stdin is not None and sys.stdin.isatty()
        (serve_keyboard if at_keyboard else serve_pipe)(session)


def has_a_screen() -> bool:
    terminal = all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))
    return terminal and os.environ.get("TERM") != "dumb"


def default_journal(territory: str | None) -> Path:
    """Named for the territory, not its file, so that one railway never has two records by accident."""
    from platformdirs import user_data_path

    from safeworking.territory.loading import DEFAULT, load_survey

    name = load_survey(territory or DEFAULT)[0].name
    slug = "".join(character if character.isalnum() else "-" for character in fold(name))[:60]
    try:
        return user_data_path("safeworking", appauthor=False, ensure_exists=True) / f"{slug}.journal"
    except OSError as error:
        raise JournalError(f"{error.filename}: cannot be made: {error.strerror}. Use --journal FILE.") from None
