"""The append-only journal, in SQLite."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from attrs import astuple, fields, frozen

from safeworking.errors import JournalError
from safeworking.journal.entry import Entry

FORMAT = 1
_APPLICATION = int.from_bytes(b"SWKG")
_WAIT_SECONDS = 30
_FOREIGN = "is not a safeworking journal, and has been left as it was."
_COLUMNS = ", ".join(field.name for field in fields(Entry))
_SCHEMA = (
    """CREATE TABLE entries (
        number INTEGER PRIMARY KEY, at TEXT NOT NULL, officer TEXT NOT NULL, line TEXT NOT NULL,
        outcome TEXT NOT NULL, message TEXT NOT NULL, subject TEXT, status TEXT, body TEXT NOT NULL,
        digest TEXT NOT NULL)""",
    "CREATE INDEX entries_by_subject ON entries (subject) WHERE status IS NOT NULL",
    *(
        f"CREATE TRIGGER no_{verb.lower()} BEFORE {verb} ON entries {when} "
        "BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END"
        for verb, when in (
            ("UPDATE", ""),
            ("DELETE", ""),
            # INSERT OR REPLACE deletes without firing the delete trigger.
            ("INSERT", "WHEN EXISTS (SELECT 1 FROM entries WHERE number >= NEW.number)"),
        )
    ),
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {FORMAT}",
)


@frozen
class Head:
    """How far a reader has got."""

    number: int = 0
    digest: str = ""

    def after(self, entry: Entry) -> "Head":
        return Head(self.number + 1, entry.digest(self.number + 1, self.digest))


class Journal:
    def __init__(self, path: Path | None, first: Entry) -> None:
        """Open a journal, or start one with `first`. With no path it lives in memory."""
        self.name, self.in_memory = str(path or "the journal in memory"), path is None
        with self._reporting("cannot be opened"):
            if path:
                _require_file(path)
            # Absolute, so that a file called :memory: is still a file.
            target = path.absolute() if path else ":memory:"
            self._db = sqlite3.connect(target, _WAIT_SECONDS, isolation_level=None, check_same_thread=False)
        try:
            with self._reporting("cannot be opened"):
                self._prepare(first)
        except JournalError:
            self._db.close()
            raise

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Holds the write lock, so a decision made inside is made on the whole record."""
        with self._reporting("cannot be written"):
            self._db.execute("BEGIN IMMEDIATE")
            try:
                yield
                self._db.execute("COMMIT")
            finally:
                if self._db.in_transaction:
                    self._db.execute("ROLLBACK")

    def append(self, head: Head, entry: Entry) -> Head:
        head = head.after(entry)
        self._db.execute(
            f"INSERT INTO entries (number, {_COLUMNS}, digest) VALUES (?{', ?' * (len(fields(Entry)) + 1)})",
            (head.number, *astuple(entry), head.digest),
        )
        return head

    def read(self, head: Head) -> Iterator[tuple[Head, Entry]]:
        """The entries after `head`, each checked against the chain of digests."""
        with self._reporting("cannot be read"):
            query = f"SELECT digest, {_COLUMNS} FROM entries WHERE number > ? ORDER BY number"
            for digest, *row in self._db.execute(query, (head.number,)):
                entry = Entry(*row)
                if any(isinstance(value, bytes) for value in row) or (after := head.after(entry)).digest != digest:
                    raise JournalError(f"{self.name}: is damaged: entry {head.number + 1} is missing or altered.")
                head = after
                yield head, entry

    def status(self, id: str) -> str | None:
        with self._reporting("cannot be read"):
            query = "SELECT status FROM entries WHERE subject = ? AND status IS NOT NULL ORDER BY number DESC"
            return next((str(status) for (status,) in self._db.execute(f"{query} LIMIT 1", (id,))), None)

    def _prepare(self, first: Entry) -> None:
        """Nothing is written until the file is known to be empty or ours."""
        if self._is_empty():
            with self.transaction():
                # Another desk may have started it meanwhile.
                if self._is_empty():
                    for statement in _SCHEMA:
                        self._db.execute(statement)
                    self.append(Head(), first)
        if self._pragma("application_id") != _APPLICATION:
            raise self._foreign()
        if (version := self._pragma("user_version")) > FORMAT:
            raise JournalError(
                f"{self.name}: is in format {version}, and this release reads up to {FORMAT}. Upgrade safeworking."
            )
        self._db.execute("PRAGMA synchronous = FULL")
        self._db.execute("PRAGMA journal_mode = WAL")

    def _is_empty(self) -> bool:
        try:
            return not any(map(self._pragma, ("schema_version", "application_id", "user_version")))
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
                raise self._foreign() from None
            raise

    def _pragma(self, name: str) -> int:
        return int(self._db.execute(f"PRAGMA {name}").fetchone()[0])

    def _foreign(self) -> JournalError:
        return JournalError(f"{self.name}: {_FOREIGN}")

    @contextmanager
    def _reporting(self, failure: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            raise JournalError(f"{self.name}: {failure}: {getattr(error, 'strerror', None) or error}.") from None


def _require_file(path: Path) -> None:
    if path.exists() and not path.is_file():
        raise JournalError(f"{path}: is not a file. Name a file to keep the journal in.")
    if not path.parent.is_dir():
        raise JournalError(f"{path}: cannot be opened: there is no folder {path.parent}.")
    # SQLite takes a file of one byte for an empty one, and would write over it.
    if path.exists() and path.stat().st_size == 1:
        raise JournalError(f"{path}: {_FOREIGN}")
    with suppress(FileExistsError):
        # Private, since a six-digit code can be found from its digest by trying them all.
        path.touch(0o600, exist_ok=False)
