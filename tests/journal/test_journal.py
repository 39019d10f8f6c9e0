import re
import sqlite3
from contextlib import closing

import pytest

from safeworking import Desk, JournalError
from safeworking.desk.engine import Engine
from safeworking.officer.post import Post
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.records.codes import Seal
from tests.journal.databases import sql, start, tamper
from tests.support import SCENARIOS, VALLEY_FILE


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.stem)
def test_reopening_restores_the_desk_exactly_at_every_step(scenario, address):
    rehearsal = Rehearsal(read_script(scenario))
    rehearsal.engine.close()
    rehearsal.post = Post(Engine(address, rehearsal.script.survey, "NCO", lambda: rehearsal.now))
    rehearsal.engine.areas = rehearsal.engine.state.territory.areas
    with closing(Engine(address, rehearsal.script.survey, "NCO")) as reader:
        for outcome in rehearsal.run():
            assert outcome.failure is None
            assert reader.refresh() == rehearsal.engine.state


def test_the_journal_brings_its_own_territory_and_numbers_and_codes(address):
    desk, codes = start(address)
    desk.close()
    with Desk(address) as desk:
        assert desk.execute("readback TO1 for 101 from Birch to Cedar main").ok
        assert desk.execute("authorise TO1").ok
        assert desk.execute(f"fulfil TO1 code {codes['security']} at Cedar main stationary complete told").ok
    with Desk(address, territory=VALLEY_FILE) as desk:
        assert desk.status("to1") == "fulfilled"
        assert desk.execute("order 101 to Fir").id == "TO2"
    with pytest.raises(JournalError, match="records the territory 'Valley'"):
        Desk(address, territory="central-west")


def test_refusals_are_recorded_with_their_officer(address):
    desk, _ = start(address)
    desk.execute("authorise TO1")
    desk.execute("autorise TO1")
    assert sql(address, "SELECT officer, line, outcome FROM entries ORDER BY number DESC LIMIT 2") == [
        ("NCO-1", "autorise TO1", "SYNTAX"),
        ("NCO-1", "authorise TO1", "WRONG_STATE"),
    ]
    desk.close()


@pytest.mark.parametrize(
    "line",
    [
        "fulfil TO1 code {} at Cedar main",
        "fulfil TO1 cod {}",
        "fulfil TO1 code={}",
        'fulfil TO1 code "{}',
        "fulfil TO1 code code {}",
        "{}",
        "position 101 at {}",
        "position 101 at km {}.5",
        "position 101 at Birch # {}",
        "issue TO{}",
        'restrict km 12 to km 13 speed 20 reason "the code is {}"',
        "toa {} from km 12 to km 13 until 12:00",
    ],
)
def test_no_code_reaches_the_journal_wherever_it_is_typed(address, line):
    desk, codes = start(address)
    for code in codes.values():
        desk.execute(line.format(code))
    desk.close()
    # Digests are left out, since six digits can turn up in them by chance.
    record = re.sub(r"[0-9a-f]{32,}", "", str(sql(address, "SELECT * FROM entries")))
    assert [code for code in codes.values() if code in record] == []


def test_a_wrong_code_is_recorded_as_a_salted_digest(address):
    desk, _ = start(address)
    for _ in range(2):
        desk.execute("fulfil TO1 code 123456")
    desk.close()
    lines = sql(address, "SELECT line FROM entries WHERE line LIKE 'fulfil%'")
    seals = {Seal(*re.fullmatch(r"fulfil TO1 code <sealed (\w+) (\w+)>", line).groups()) for (line,) in lines}
    assert len(seals) == 2 and all(seal.opens("123456") for seal in seals)


def test_entries_cannot_be_changed(address):
    start(address)[0].close()
    replace = "INSERT OR REPLACE INTO entries SELECT * FROM entries WHERE number = 2"
    for statement in (
        "UPDATE entries SET officer = 'x'",
        "DELETE FROM entries",
        "TRUNCATE entries" if isinstance(address, str) else replace,
    ):
        with pytest.raises(Exception, match="append-only"):
            sql(address, statement)


def test_a_command_that_cannot_be_committed_is_not_answered_or_applied(path):
    desk, _ = start(path)
    database = desk._engine.journal._db
    database.set_authorizer(lambda _, verb, *__: sqlite3.SQLITE_DENY if verb == "COMMIT" else sqlite3.SQLITE_OK)
    with pytest.raises(JournalError, match="cannot be written"):
        desk.execute("cancel TO1 told")
    database.set_authorizer(None)
    assert [each.state for each in desk.authorities()] == ["issued"]
    assert desk.execute("cancel TO1 told").ok
    desk.close()


def altered(path):
    start(path)[0].close()
    tamper(path, "UPDATE entries SET officer = 'x' WHERE number = 3")


def newer(path):
    start(path)[0].close()
    sql(path, "PRAGMA user_version = 99")


def cut_short(path):
    start(path)[0].close()
    path.write_bytes(path.read_bytes()[:5000])


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: path.write_text("a shopping list\n" * 50), "not a safeworking journal"),
        (lambda path: path.write_text("x"), "not a safeworking journal"),
        (lambda path: sql(path, "CREATE TABLE recipes (name)"), "not a safeworking journal"),
        (altered, "entry 3 is missing or altered"),
        (newer, "format 99"),
        (cut_short, "malformed"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_and_left_alone(path, make, cause):
    make(path)
    before = path.read_bytes()
    with pytest.raises(JournalError, match=cause):
        Desk(path)
    assert path.read_bytes() == before


def test_a_folder_or_a_missing_one_is_refused(tmp_path):
    with pytest.raises(JournalError, match="is not a file"):
        Desk(tmp_path)
    with pytest.raises(JournalError, match="there is no folder"):
        Desk(tmp_path / "nowhere" / "shift.journal")
