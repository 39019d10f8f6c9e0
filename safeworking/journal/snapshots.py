"""Saved replays, so that a long journal opens quickly. They are only a cache: any of them may be deleted."""

import hashlib
import json
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib.resources import files
from pathlib import Path

from safeworking.errors import JournalError
from safeworking.journal.entry import Head, read_survey, write_survey
from safeworking.journal.replay import Replay, beginning, step
from safeworking.journal.store import Journal, Row
from safeworking.journal.stored_names import converter
from safeworking.rules.track.ledger import Basis
from safeworking.territory.layout import Territory, lay_out

LEAST_INTERVAL = 250
_SHAPED_BY = (
    *("rules/records/*.py", "rules/track/ledger.py", "rules/apply.py"),
    *("rules/whereabouts/extent.py", "rules/whereabouts/old_journals.py"),
    *("journal/replay.py", "journal/snapshots.py", "journal/stored_names.py"),
)
_JOINTS = Mapping[tuple[str, str], Basis]

_CONVERTER = converter()
_CONVERTER.register_unstructure_hook(Territory, lambda territory: write_survey(territory.survey))
_CONVERTER.register_structure_hook(Territory, lambda text, _: lay_out(read_survey(text)))
_CONVERTER.register_unstructure_hook_func(lambda kind: kind == _JOINTS, lambda joints: list(joints.items()))
_CONVERTER.register_structure_hook_func(
    lambda kind: kind == _JOINTS, lambda joints, _: {tuple(pair): Basis(basis) for pair, basis in joints}
)


def replayed(journal: Journal, until: int | None = None) -> Replay:
    """The railway after the last entry, or after entry `until`."""
    replay = latest(journal, until) or beginning(journal)
    for head, entry in journal.read(replay.head, until):
        replay, _ = step(journal, replay, head, entry)
    return replay


def latest(journal: Journal, until: int | None = None) -> Replay | None:
    below = 2**62 if until is None else until + 1
    while below := _last_number(journal, below):
        if found := next(stored_at(journal, below), None):
            return found
    return None


def stored_at(journal: Journal, number: int) -> Iterator[Replay]:
    """One that is damaged, or that another release made, is passed over."""
    for digest, seal, body in _ask(journal, "digest, seal, body", "number = ?", number):
        if not (isinstance(body, bytes) and seal == _seal(Head(number, digest), body)):
            continue
        head = journal.head(number)
        if (head.number, head.digest) != (number, digest):
            raise journal.damaged(f"entry {number} is not the one that a snapshot was taken of. It is cut or altered")
        with suppress(Exception):
            if (replay := _CONVERTER.structure(json.loads(zlib.decompress(body)), Replay)).head == head:
                yield replay


def next_number(journal: Journal, after: int) -> int | None:
    rows = _ask(journal, "number", "number > ? ORDER BY number LIMIT 1", after)
    return rows[0][0] if rows and isinstance(rows[0][0], int) else None


def keep(journal: Journal, replay: Replay, last: int) -> int:
    """Save one if it is due, and return the number of the last. The interval grows with the cost of making one."""
    number, state = replay.head.number, replay.state
    interval = max(LEAST_INTERVAL, 4 * len(state.ledger.claims) + len(state.territory.locations))
    if number - last < interval:
        return last
    if number - (last := _last_number(journal, number + 1)) < interval:
        return last
    with suppress(JournalError):
        save(journal, replay)
    return number


def save(journal: Journal, replay: Replay) -> None:
    body = zlib.compress(json.dumps(_CONVERTER.unstructure(replay), separators=(",", ":")).encode(), 1)
    values = (replay.head.number, _shape(), replay.head.digest, _seal(replay.head, body), body)
    with journal.transaction():
        journal.query("INSERT INTO snapshots (number, shape, digest, seal, body) VALUES (?, ?, ?, ?, ?)", values)


def _last_number(journal: Journal, below: int) -> int:
    rows = _ask(journal, "number", "number < ? ORDER BY number DESC LIMIT 1", below)
    return rows[0][0] if rows and isinstance(rows[0][0], int) else 0


def _ask(journal: Journal, columns: str, condition: str, number: int) -> list[Row]:
    with suppress(JournalError):
        return journal.query(f"SELECT {columns} FROM snapshots WHERE shape = ? AND {condition}", (_shape(), number))
    return []


def _seal(head: Head, body: bytes) -> str:
    return hashlib.sha256(f"{head.number} {head.digest} ".encode() + body).hexdigest()


@cache
def _shape() -> str:
    """Changes whenever the state or the way that events fold into it does, with nothing to remember to bump."""
    package = Path(str(files("safeworking")))
    sources = (path for pattern in _SHAPED_BY for path in sorted(package.glob(pattern)))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]
