"""Opening the right kind of journal for an address."""

from collections.abc import Iterable
from pathlib import Path

from safeworking.errors import JournalError
from safeworking.journal.address import Address, is_postgres, require_plain
from safeworking.journal.entry import Entry
from safeworking.journal.sqlite import SqliteJournal
from safeworking.journal.store import Journal


def open_journal(address: Address | None, first: Iterable[Entry] | None = None) -> Journal:
    """A journal that is not there is started with the `first` entries, or is an error if there are none."""
    if address is None:
        return SqliteJournal(None, first)
    require_plain(address)
    if not is_postgres(address):
        return SqliteJournal(Path(address), first)
    try:
        from safeworking.journal.postgres import PostgresJournal
    except ImportError:
        raise JournalError(
            'PostgreSQL needs an extra. In a clone of safeworking: pip install ".[postgresql]"'
        ) from None
    return PostgresJournal(str(address), first)
