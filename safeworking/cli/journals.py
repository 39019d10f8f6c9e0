"""How a subcommand names a journal that must already exist."""

from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.desk import default_journal

if TYPE_CHECKING:
    from safeworking.journal.store import Journal

JOURNAL_HELP = "A file or a postgresql:// URL. Default: central-west's, in your data folder."
Source = Annotated[str | None, typer.Argument(metavar="[JOURNAL]", help=JOURNAL_HELP)]
# So that the option which every other command takes works here too.
Same = Annotated[str | None, typer.Option("--journal", hidden=True)]


def opened(address: str | None) -> "Journal":
    from safeworking.journal.opening import open_journal

    return open_journal(address or default_journal(None))
