"""Journals as each format wrote them. The dumps are never regenerated: a later release must open them as they are."""

import json
import sqlite3
from collections import Counter
from contextlib import closing
from pathlib import Path

import pytest

from safeworking.access.records import KINDS
from safeworking.control.records import plans_book, running_book, sources_book, suspensions_book
from safeworking.desk.api import open_engine
from safeworking.desk.paperwork import Book
from safeworking.verification.audit import audit

DUMPS = sorted(Path(__file__).parent.glob("format-*/*.sql"))


def described(state):
    return {
        "held": {
            holder: [f"{span.line} {span.start} {span.end} {span.road.value}" for span in claim.track]
            for holder, claim in state.ledger.claims.items()
        },
        "authorities": {each.id: [each.status.value, str(each.limits)] for each in state.authorities},
        "trains": {each.number: [each.length, each.loco, str(each.place)] for each in state.trains.values()},
        "restrictions": {id: str(each) for id, each in state.restrictions.items()},
        "closed": [closure.train for closure in state.closures],
    }


def paperwork(journal):
    books = (sources_book, plans_book, running_book, suspensions_book, lambda each: Book(each, "access", KINDS))
    return Counter(type(record).__name__ for book in books for record in book(journal).of(object))


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: f"{dump.parent.name}/{dump.stem}")
def test_a_stored_journal_opens_whole(dump, tmp_path):
    with closing(sqlite3.connect(tmp_path / "old.journal")) as db:
        db.executescript(dump.read_text("utf-8"))
    with closing(open_engine(tmp_path / "old.journal", None, None)) as engine:
        expected = json.loads(dump.with_suffix(".json").read_text("utf-8"))
        assert paperwork(engine.journal) == expected.pop("paperwork", {})
        assert described(engine.state) == expected
        assert audit(engine.journal).fault is None
