"""`safeworking backup`"""

from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    pass

from safeworking.cli.journals import opened


def backup(
    journal: Annotated[str, typer.Argument(metavar="JOURNAL", help="A file or a postgresql:// URL.")],
    copy: Annotated[str, typer.Argument(metavar="COPY", help="A new file, or the URL of an empty database.")],
) -> None:
    """Copy a journal, even while desks are using it. The copy is itself a journal."""
    from safeworking.console.record import counting
    from safeworking.journal.backup import back_up

    with closing(opened(journal)) as record, counting("Copying", record.head().number) as progress:
        head = back_up(record, copy, progress)
    print(f"Copied {head.number:,} entries, the last at {head.at}.\nHead digest: {head.digest}")
