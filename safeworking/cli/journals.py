"""How a subcommand names a journal and opens it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.desk import default_journal

if TYPE_CHECKING:
    from safeworking.journal.store import Journal
    from safeworking.rules.records.state import State

JOURNAL_HELP = "A file or a postgresql:// URL. Default: central-west's, in your data folder."
Source = Annotated[str | None, typer.Argument(metavar="[JOURNAL]", help=JOURNAL_HELP)]
# So that the option which every other command takes works here too.
Same = Annotated[str | None, typer.Option("--journal", hidden=True)]
Officer = Annotated[str, typer.Option(metavar="NAME", help="Who is filing it, for the record.")]


def opened(address: str | None) -> "Journal":
    from safeworking.journal.opening import open_journal

    return open_journal(address or default_journal(None))


@contextmanager
def railway(address: str | None, territory: str | None, starting: bool) -> Iterator[tuple["Journal", "State"]]:
    """With `starting`, a journal that is not there is made, as a desk would make it."""
    from safeworking.journal.snapshots import replayed
    from safeworking.officer.api import open_engine

    address = address or str(default_journal(territory))
    if starting or territory:
        if not starting:
            opened(address).close()
        with closing(open_engine(address, territory, None)) as engine:
            yield engine.journal, engine.state
    else:
        with closing(opened(address)) as journal:
            yield journal, replayed(journal).state
