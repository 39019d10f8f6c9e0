"""Plans, notices and other paperwork, kept in the journal's own chain. None of it changes who holds track."""

import json
import secrets
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Generic, TypeVar

from attrs import define, evolve, field, frozen
from cattrs.preconf.json import make_converter

from safeworking.desk.clock import Clock, recorded, system_clock
from safeworking.journal.entry import ACCEPTED, Entry, Head
from safeworking.journal.store import Journal
from safeworking.text import printable

T = TypeVar("T")
K = TypeVar("K")

_CONVERTER = make_converter(omit_if_default=True, forbid_extra_keys=True, detailed_validation=False)


@frozen
class Clerk:
    """Who files paperwork, where, and by which clock."""

    journal: Journal
    officer: str
    clock: Clock = system_clock


@frozen
class Filing(Generic[T]):
    records: Sequence[T]
    message: str
    subject: str | None = None
    # Records for other topics, in the same commit.
    elsewhere: Mapping[str, Sequence[object]] = field(factory=dict)


@define
class Book(Generic[T]):
    """The records on one topic. They are stored by class and field name, so neither may be renamed."""

    journal: Journal
    topic: str
    kinds: tuple[type[T], ...]
    # The entry after which to read.
    after: int = 0
    _records: list[T] = field(factory=list, init=False)

    def of(self, kind: type[K]) -> list[K]:
        for head, entry in self.journal.paperwork(self.topic, self.after):
            self._records += self._read(head, entry)
            self.after = head.number
        return [record for record in self._records if isinstance(record, kind)]

    def about(self, subject: str) -> Iterator[T]:
        """For a topic too bulky to hold."""
        for head, entry in self.journal.paperwork(self.topic, subject=subject):
            yield from self._read(head, entry)

    def file(self, clerk: Clerk, line: str, compose: Callable[[], Filing[T]]) -> Filing[T]:
        """`compose` runs under the write lock, so what it checks is still so when its records are committed."""
        with self.journal.transaction():
            filing, head = compose(), self.journal.head()
            entry = Entry(
                *(recorded(clerk.clock(), head.at), printable(clerk.officer), printable(line), ACCEPTED),
                *(printable(filing.message), filing.subject and printable(filing.subject)),
                batch=secrets.token_hex(6),
            )
            parts = {self.topic: filing.records, **filing.elsewhere}
            entries = [evolve(entry, topic=topic, body=_write(records)) for topic, records in parts.items() if records]
            rest = (evolve(each, line="", message=f"Filed under {each.topic} too.") for each in entries[1:])
            self.journal.append(head, [*entries[:1], *rest])
        return filing

    def _read(self, head: Head, entry: Entry) -> list[T]:
        kinds = {kind.__name__: kind for kind in self.kinds}
        try:
            tagged = json.loads(entry.body)
            return [_CONVERTER.structure(values, kinds[name]) for each in tagged for name, values in each.items()]
        except Exception as error:
            raise self.journal.damaged(f"entry {head.number} cannot be read by this release: {error!r}") from error


def _write(records: Iterable[object]) -> str:
    return json.dumps([{type(each).__name__: _CONVERTER.unstructure(each)} for each in records], separators=(",", ":"))
