"""Copying a journal, entry by entry, while desks go on writing to it."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from safeworking.errors import JournalError
from safeworking.journal import snapshots
from safeworking.journal.address import Address, is_postgres, require_plain
from safeworking.journal.entry import Entry, Head
from safeworking.journal.opening import open_journal
from safeworking.journal.replay import beginning
from safeworking.journal.store import Journal


def back_up(source: Journal, target: Address, progress: Callable[[int], None] = lambda _: None) -> Head:
    """The copy appears whole or not at all, and never in place of anything."""
    require_plain(target)
    if is_postgres(target):
        return _copy(source, target, progress)
    path = Path(target)
    try:
        _require_absent(path)
        with TemporaryDirectory(prefix=".backup-", dir=path.parent) as folder:
            head = _copy(source, Path(folder, path.name), progress)
            _require_absent(path)
            Path(folder, path.name).rename(path)
        _sync(path.parent)
    except OSError as error:
        raise JournalError(f"{path}: cannot be written: {error.strerror}.") from None
    return head


def _copy(source: Journal, target: Address, progress: Callable[[int], None]) -> Head:
    beginning(source)
    snapshot, head = snapshots.latest(source), source.head()

    def entries() -> Iterator[Entry]:
        for each, entry in source.read(Head(), head.number):
            progress(each.number)
            yield entry

    with closing(open_journal(target, entries())) as copy:
        if not copy.is_new:
            raise JournalError(f"{copy.name}: already holds a journal, and has been left as it was.")
        if copy.head() != head:
            raise source.damaged(f"it ends before entry {head.number}")
        if snapshot:
            snapshots.save(copy, snapshot)
        copy.query("SELECT 1" if is_postgres(target) else "PRAGMA journal_mode = DELETE")  # one file, with no log
    return head


def _require_absent(path: Path) -> None:
    for each in (path, Path(f"{path}-wal")):
        if each.exists() or each.is_symlink():
            raise JournalError(f"{each}: already exists, and has been left as it was. Name a new file.")


def _sync(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
