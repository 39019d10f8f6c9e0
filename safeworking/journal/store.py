"""What a journal does, whichever database keeps it."""

import time
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from attrs import evolve, frozen

from safeworking.errors import DamagedJournalError, JournalError
from safeworking.journal.entry import COLUMNS, NOT_COMMITTED, Entry, Head, values_of

FORMAT = 1
WAIT_SECONDS = 30
FOREIGN = "is not a safeworking journal, and has been left as it was."
_PAGE = 500
_ROW = f"number, digest, {', '.join(COLUMNS)}"
_INSERT = f"INSERT INTO entries ({_ROW}) VALUES (?, ?{', ?' * len(COLUMNS)})"
# Only endings are indexed, so most commits write one page.
_ENDED = "status IN ('fulfilled', 'cancelled')"
INDEXES = (
    f"CREATE INDEX entries_by_ending ON entries (subject) WHERE {_ENDED}",
    "CREATE INDEX entries_by_topic ON entries (topic, number) WHERE topic IS NOT NULL",
)

Row = tuple[Any, ...]


class InDoubt(JournalError):
    """A commit failed in a way that does not show whether it happened."""


@frozen
class _Unsettled:
    head: Head
    entry: Entry


class Journal(ABC):
    """Every failure is a JournalError. One thread uses it at a time."""

    name: str
    in_memory = False
    is_new = False
    # How a commit that was left in doubt turned out, until someone has been told.
    settled_late = ""
    _unsettled: _Unsettled | None = None
    _appended: _Unsettled | None = None
    _locked = False

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def query(self, statement: str, values: Sequence[object] = ()) -> list[Row]: ...

    @abstractmethod
    def _lock(self) -> None:
        """Begin a transaction, once every earlier writer has finished."""

    @abstractmethod
    def _commit(self) -> None:
        """Raises InDoubt unless a failure is certain."""

    @abstractmethod
    def _roll_back(self) -> None: ...

    def allow_writing(self) -> None:  # noqa: B027
        """For once the journal has been read and found sound."""

    def check_storage(self) -> None:  # noqa: B027
        """Whatever the database can check beyond the entries themselves."""

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Holds the write lock, so a decision made inside is made on the whole record."""
        self._require_settled()
        self._appended = None
        try:
            with self._holding():
                yield
        except InDoubt:
            if (unsettled := self._appended) is None:
                raise
            self._unsettled = unsettled
            if not self._settle(WAIT_SECONDS):
                cause = "the commit was interrupted, and is now known not to have happened"
                raise JournalError(f"{self.name}: cannot be written: {cause}.") from None

    def append(self, head: Head, entries: Iterable[Entry]) -> Head:
        for entry in entries:
            head = head.after(entry)
            self.query(_INSERT, (head.number, head.digest, *values_of(entry)))
            if self._appended is None or entry.line:
                self._appended = _Unsettled(head, entry)
        return head

    def read(self, head: Head, until: int | None = None) -> Iterator[tuple[Head, Entry]]:
        """The entries after `head`, each checked against the chain. A page at a time, so memory stays flat."""
        self._require_settled()
        while until is None or head.number < until:
            query = f"SELECT {_ROW} FROM entries WHERE number >= ? ORDER BY number LIMIT {_PAGE}"
            rows = self.query(query, (head.number,))
            if head.number and (not rows or rows[0][:2] != (head.number, head.digest)):
                raise self.damaged(f"entry {head.number} is no longer as it was read. It has been cut or replaced")
            for row in rows[bool(head.number) :]:
                head, entry = self._checked(head, row)
                yield head, entry
                if head.number == until:
                    return
            if len(rows) < _PAGE:
                return

    def paperwork(self, topic: str, after: int = 0, subject: str | None = None) -> Iterator[tuple[Head, Entry]]:
        """The entries on one topic, each checked against the digest before it."""
        self._require_settled()
        previous = "(SELECT digest FROM entries AS before WHERE before.number = entries.number - 1)"
        query = f"SELECT {previous}, {_ROW} FROM entries WHERE topic = ? AND number > ?"
        query += f"{' AND subject = ?' * bool(subject)} ORDER BY number LIMIT {_PAGE}"
        while rows := self.query(query, (topic, after, *filter(None, [subject]))):
            for digest, *row in rows:
                after = row[0]
                yield self._checked(Head(after - 1, str(digest)), tuple(row))

    def head(self, number: int | None = None) -> Head:
        """Of the last entry, or the last up to a number."""
        query = "SELECT number, digest, at FROM entries WHERE number <= ? ORDER BY number DESC LIMIT 1"
        return next((Head(*row) for row in self.query(query, (2**62 if number is None else number,))), Head())

    def last_by(self, at: str) -> int:
        """The number of the last entry that was made by this time, or 0."""
        rows = self.query("SELECT number FROM entries WHERE at <= ? ORDER BY number DESC LIMIT 1", (at,))
        return int(rows[0][0]) if rows else 0

    def first_from(self, at: str) -> int | None:
        rows = self.query("SELECT number FROM entries WHERE at >= ? ORDER BY number LIMIT 1", (at,))
        return int(rows[0][0]) if rows else None

    def ending(self, id: str) -> str | None:
        """How an authority ended, if it has."""
        self._require_settled()
        query = f"SELECT status FROM entries WHERE subject = ? AND {_ENDED}"
        return next((str(status) for (status,) in self.query(query, (id,))), None) if id.isprintable() else None

    def damaged(self, cause: str) -> DamagedJournalError:
        return DamagedJournalError(f"{self.name}: is damaged: {cause}.")

    def require_format(self, version: int) -> None:
        if version > FORMAT:
            cause = f"is in format {version}, and this release reads up to {FORMAT}"
            raise JournalError(f"{self.name}: {cause}. Upgrade safeworking.")

    def _checked(self, head: Head, row: Row) -> tuple[Head, Entry]:
        entry = Entry(*row[2:])
        if bytes in map(type, row) or ((after := head.after(entry)).number, after.digest) != row[:2]:
            raise self.damaged(f"entry {head.number + 1} is missing or altered")
        return after, entry

    @contextmanager
    def _holding(self) -> Iterator[None]:
        try:
            self._lock()
            self._locked = True
            yield
            self._commit()
        finally:
            self._locked = False
            self._roll_back()

    def _require_settled(self) -> None:
        if unsettled := self._unsettled:
            outcome = "was recorded after all, and stands" if self._settle(0) else "was not recorded, and did nothing"
            self.settled_late = f"The command that was in doubt {outcome}: {unsettled.entry.line or 'an alarm'}."

    def _settle(self, seconds: float) -> bool:
        """Whether the commit in doubt happened. Until that is known, the journal does nothing else."""
        deadline = time.monotonic() + seconds
        while True:
            with suppress(JournalError):
                happened = self._look()
                self._unsettled = None
                return happened
            if time.monotonic() >= deadline:
                raise JournalError(
                    f"{self.name}: failed during a commit, so whether that command was recorded is not yet known. "
                    "Nothing more will be done until it is."
                )
            time.sleep(0.2)

    def _look(self) -> bool:
        assert self._unsettled
        head, entry = self._unsettled.head, self._unsettled.entry
        with self._holding():
            if self.head(head.number) == head:
                return True
            # Writing in its place makes sure that no later recovery can bring it back.
            last = self.head()
            lost = Entry(max(last.at, entry.at), entry.officer, entry.line, NOT_COMMITTED, "It was not committed.")
            self.append(last, [evolve(lost, desk=entry.desk)])
        return False
