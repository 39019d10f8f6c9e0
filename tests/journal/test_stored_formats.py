"""Journals as each format wrote them. The dumps are never regenerated: a later release must open them as they are."""

import json
import sqlite3
from collections import Counter
from contextlib import closing
from pathlib import Path

import pytest

from safeworking.access.records import KINDS
from safeworking.control.records import plans_book, running_book, sources_book, suspensions_book
from safeworking.desk.paperwork import Book
from safeworking.journal.entry import read_events, write_events
from safeworking.officer.api import Desk, open_engine
from safeworking.rules.events import OccupancyCompiled, OrderCompiled
from safeworking.verification.audit import audit
from tests.support import rehearse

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
    with closing(open_engine(restored(dump, tmp_path), None, None)) as engine:
        expected = json.loads(dump.with_suffix(".json").read_text("utf-8"))
        assert paperwork(engine.journal) == expected.pop("paperwork", {})
        assert described(engine.state) == expected
        assert audit(engine.journal).fault is None


def restored(dump, folder):
    with closing(sqlite3.connect(folder / "old.journal")) as db:
        db.executescript(dump.read_text("utf-8"))
    return folder / "old.journal"


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_sound_journal_raises_no_new_alarm(dump, tmp_path):
    with Desk(restored(dump, tmp_path)) as desk:
        overruns = [alarm.parties[0] for alarm in desk.alarms() if alarm.code == "OVERRUN"]
    assert overruns == json.loads(dump.with_suffix(".json").read_text("utf-8"))["closed"]


# Each was written by a release that left a body on track it did not hold: the body, its real place, and that track.
UNHELD = {
    "set-down": ("101", "km 25 loco 81", "km 34 to km 35"),
    "longer": ("101", "Cedar loop loco 81", "km 29.5 to km 29.55"),
    "overhang": ("VEH1", "Cedar main", "km 29.5 to km 29.55"),
    "collected": ("103", "Cedar loop loco 83", "km 29.5 to km 29.55"),
}


@pytest.mark.parametrize("name", UNHELD)
def test_a_body_that_was_left_unheld_raises_an_alarm_once_and_the_desk_carries_on(name, tmp_path):
    body, place, track = UNHELD[name]
    journal = restored(Path(__file__).parent / "format-1" / "unheld" / f"{name}.sql", tmp_path)
    with Desk(journal) as desk:
        first = desk.execute(f"toa PO-1 from {track} until 12:00")
        assert (first.rule, [alarm.parties[0] for alarm in first.alarms]) == ("closed-track", [body])
        assert desk.execute("train 202 length 300 loco 42 at Gum main").ok
    with Desk(journal) as desk:
        assert [alarm.code for alarm in desk.alarms()] == ["OVERRUN"]
        assert desk.execute(f"establish {body} at {place} stationary complete").ok
        assert desk.execute(f"toa PO-1 from {track} until 12:00").ok == (name == "set-down")
    with closing(open_engine(journal, None, None)) as engine:
        assert engine.tick() == () and engine.state.closures == ()
        assert audit(engine.journal).fault is None


def test_every_kind_of_authority_keeps_the_name_that_format_1_gave_it():
    lines = """train 101 length 300 loco 81 at Birch\ntrain 202 length 300 loco 82 at Gum main
        train 303 length 300 loco 83 at Hazel\ntrain 404 length 300 loco 84 at Elm-Flat main
        toa PO-1 from km 22 to km 26 until 07:00\ngrant TOA1
        work 101 from Birch to km 28 with TOA1 code @TOA1.supplementary pilot PO-1
        order 202 to Fir\nspecial 303 from Hazel to km 105 reason "inspection"\nshunt 404 at Elm-Flat
        lpa PO-2 from km 12 to km 13 until 07:00\ntwa PO-3 from km 14 to km 15 until 07:00"""
    state, _ = rehearse(lines)
    events = [*map(OrderCompiled, state.orders.values()), *map(OccupancyCompiled, state.occupancies.values())]
    body = write_events(events)
    stored = [value for event in json.loads(body) for fields in event.values() for value in fields.values()]
    assert {each["id"]: each["use"] for each in stored} == {
        "TO1": "Train Order",
        "SO1": "Special Order",
        "WTO1": "Work Train Order",
        "SH1": "Shunt Order",
        "TOA1": "Track Occupancy Authority",
        "LPA1": "Local Possession Authority",
        "TWA1": "Track Work Authority",
    }
    assert not any(each.keys() & {"pilotage", "departure", "timing"} for each in stored)
    assert read_events(body) == events
