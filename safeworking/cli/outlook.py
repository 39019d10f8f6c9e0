"""`safeworking outlook`"""

from contextlib import closing
from typing import Annotated

import typer

from safeworking.cli.journals import Same, Source, opened
from safeworking.cli.output import Json, Output, show


def outlook(
    journal: Source = None,
    hours: Annotated[float, typer.Option(min=0, max=48, help="How far ahead to list.")] = 3,
    output: Output = None,
    json: Json = False,
    same: Same = None,
) -> None:
    """Show lateness, predicted conflicts and the orders to compile, as the desk's `outlook` does."""
    from safeworking.control.controller import Controller
    from safeworking.desk.clock import system_clock
    from safeworking.journal.snapshots import replayed
    from safeworking.officer.advice import advice_sheets

    with closing(opened(journal or same)) as record:
        now = system_clock()
        show(
            list(advice_sheets(Controller(record, now), replayed(record).state, int(now.timestamp()), hours)),
            output,
            json,
        )
