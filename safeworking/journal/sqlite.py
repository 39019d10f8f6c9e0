"""The journal in an SQLite file, for desks on one machine."""

import os
import sqlite3
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from safeworking.errors import JournalError
from safeworking.journal.entry import Entry, Head
from safeworking.journal.store import FOREIGN, FORMAT, INDEXES, WAIT_SECONDS, InDoubt, Journal, Row

_APPLICATION = int.from_bytes(b"SWKG")
_SCHEMA = (
    """CREATE TABLE entries (
        number INTEGER PRIMARY KEY, at TEXT NOT NULL, officer TEXT NOT NULL, line TEXT NOT NULL,
        outcome TEXT NOT NULL, message TEXT NOT NULL, subject TEXT, status TEXT, body TEXT NOT NULL,
        desk TEXT NOT NULL, batch TEXT NOT NULL, topic TEXT, digest TEXT NOT NULL)""",
    """CREATE TABLE snapshots (
        number INTEGER NOT NULL, shape TEXT NOT NULL, digest TEXT NOT NULL, seal TEXT NOT NULL, body BLOB NOT NULL)""",
    "CREATE INDEX snapshots_by_number ON snapshots (shape, number)",
    *INDEXES,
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
# After these, the frame that marks a commit was never written. After a failed sync, it may have been.
_CERTAIN = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_WRITE, sqlite3.SQLITE_AUTH, sqlite3.SQLITE_BUSY)


class SqliteJournal(Journal):
    def __init__(self, path: Path | None, first: Iterable[Entry] | None) -> None:
        """Open a journal, or start one with `first`. With no path it lives in memory."""
        self.name, self.in_memory = str(path or "the journal in memory"), path is None
        self._path, self._writable = path and path.absolute(), path is None
        self._db = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        self._file: os.stat_result | None = None
        self._writing = False
        try:
            if path:
                self._open(path, create=first is not None)
            self._prepare(first)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._db.close()

    def query(self, statement: str, values: Sequence[object] = ()) -> list[Row]:
        try:
            return self._db.execute(statement, values).fetchall()
        except sqlite3.Error as error:
            raise self._failure(error) from None

    def allow_writing(self) -> None:
        if not self._writable:
            self._connect("mode=rw")
            self._writable = True
            deadline = time.monotonic() + WAIT_SECONDS
            # Changing the mode does not wait its turn, as other statements do.
            while not self._use_wal(deadline):
                time.sleep(0.01)

    def check_storage(self) -> None:
        [(verdict,)] = self.query("PRAGMA integrity_check(1)")
        if verdict != "ok":
            raise self.damaged(" ".join(verdict.split()))

    def _lock(self) -> None:
        self.allow_writing()
        self._writing = True
        if self._path and self._file and not _is_still(self._path, self._file):
            raise JournalError(f"{self.name}: has been moved, deleted or replaced. Close the desk, and put it back.")
        self.query("BEGIN IMMEDIATE")

    def _commit(self) -> None:
        try:
            self._db.execute("COMMIT")
        except sqlite3.Error as error:
            failure = self._failure(error)
            raise failure if _code(error) in _CERTAIN else InDoubt(*failure.faults) from None

    def _roll_back(self) -> None:
        self._writing = False
        with suppress(sqlite3.Error):
            self._db.rollback()

    def _open(self, path: Path, create: bool) -> None:
        try:
            _require_file(path, create)
            self._file = path.stat()
        except (OSError, ValueError) as error:
            raise JournalError(f"{path}: cannot be opened: {getattr(error, 'strerror', None) or error}.") from None
        # Closing a writer folds the log into the file. Closing a reader leaves behind a log that it had to make.
        if Path(f"{path.resolve()}-wal").exists():
            self._connect("mode=ro")
        else:
            self._connect("mode=rw" if os.access(path.resolve().parent, os.W_OK) else "immutable=1")
        self.query("PRAGMA query_only = ON")

    def _connect(self, mode: str) -> None:
        assert self._path
        try:
            db = sqlite3.connect(
                f"{self._path.as_uri()}?{mode}", WAIT_SECONDS, isolation_level=None, check_same_thread=False, uri=True
            )
        except sqlite3.Error as error:
            raise self._failure(error) from None
        self._db.close()
        self._db = db

    def _use_wal(self, deadline: float) -> bool:
        try:
            for setting in ("synchronous = FULL", "fullfsync = ON", "journal_mode = WAL"):
                self._db.execute(f"PRAGMA {setting}")
        except sqlite3.Error as error:
            if _code(error) == sqlite3.SQLITE_BUSY and time.monotonic() < deadline:
                return False
            raise self._failure(error) from None
        return True

    def _prepare(self, first: Iterable[Entry] | None) -> None:
        """Nothing is written until the file is known to be empty or ours."""
        if first is not None and self._is_empty():
            with self._holding():
                # Another desk may have started it meanwhile.
                if self._is_empty():
                    for statement in _SCHEMA:
                        self.query(statement)
                    self.append(Head(), first)
                    self.is_new = True
        if self._pragma("application_id") != _APPLICATION:
            raise JournalError(f"{self.name}: {FOREIGN}")
        self.require_format(self._pragma("user_version"))

    def _is_empty(self) -> bool:
        return not any(map(self._pragma, ("schema_version", "application_id", "user_version")))

    def _pragma(self, name: str) -> int:
        return int(self.query(f"PRAGMA {name}")[0][0])

    def _failure(self, error: sqlite3.Error) -> JournalError:
        code = _code(error) & 0xFF
        if code == sqlite3.SQLITE_NOTADB:
            return JournalError(f"{self.name}: {FOREIGN}")
        if "decode" in str(error):
            return self.damaged("an entry is not text")
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_ERROR):
            return self.damaged(str(error))
        return JournalError(f"{self.name}: cannot be {'written' if self._writing else 'read'}: {error}.")


def _code(error: sqlite3.Error) -> int:
    return getattr(error, "sqlite_errorcode", 0)


def _is_still(path: Path, file: os.stat_result) -> bool:
    try:
        return os.path.samestat(path.stat(), file)
    except OSError:
        return False


def _require_file(path: Path, create: bool) -> None:
    if path.exists() and not path.is_file():
        raise JournalError(f"{path}: is not a file. Name a file to keep the journal in.")
    if not (create or path.exists()):
        raise JournalError(f"{path}: there is no such journal.")
    if not path.parent.is_dir():
        raise JournalError(f"{path}: cannot be opened: there is no folder {path.parent}.")
    # SQLite takes a file of one byte for an empty one, and would write over it.
    if path.exists() and path.stat().st_size == 1:
        raise JournalError(f"{path}: {FOREIGN}")
    # It would also throw away a log whose file has gone, and that may be all that is left of the record.
    log = Path(f"{path}-wal")
    with suppress(FileNotFoundError):
        if log.stat().st_size and not (path.exists() and path.stat().st_size):
            raise JournalError(f"{path}: is missing or empty, but {log.name} holds entries. Put the journal back.")
    with suppress(FileExistsError):
        # Private, since a six-digit code can be found from its digest by trying them all.
        path.touch(0o600, exist_ok=False)
