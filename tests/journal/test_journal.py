import re
import sqlite3
from contextlib import closing

import pytest

from safeworking import Desk, JournalError
from safeworking.desk.engine import Engine
from safeworking.desk.scenario import Rehearsal
from safeworking.desk.script import read_script
from safeworking.rules.codes import Seal
from tests.support import SCENARIOS, VALLEY_FILE

START = ["train 101 length 400 loco 81 at Birch", "order 101 to Cedar main", "issue TO1"]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "shift.journal"


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        return db.execute(statement).fetchall()


def start(path):
    desk = Desk(path, territory=VALLEY_FILE, officer="NCO-1")
    return desk, [desk.execute(line) for line in START][-1].codes


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.stem)
def test_reopening_restores_the_desk_exactly_at_every_step(scenario, path):
    rehearsal = Rehearsal(read_script(scenario))
    rehearsal.engine.close()
    rehearsal.engine = Engine(path, rehearsal.script.survey, "NCO", lambda: rehearsal.now)
    with closing(Engine(path, rehearsal.script.survey, "NCO")) as reader:
        for outcome in rehearsal.run():
            assert outcome.failure is None
            assert reader.refresh() == rehearsal.engine.state


def test_the_journal_brings_its_own_territory_and_numbers_and_codes(path):
    desk, codes = start(path)
    desk.close()
    with Desk(path) as desk:
        assert desk.execute("readback TO1 for 101 from Birch to Cedar main").ok
        assert desk.execute("authorise TO1").ok
        assert desk.execute(f"fulfil TO1 code {codes['security']} at Cedar main stationary complete told").ok
    with Desk(path, territory=VALLEY_FILE) as desk:
        assert desk.status("to1") == "fulfilled"
        assert desk.execute("order 101 to Fir").id == "TO2"
    with pytest.raises(JournalError, match="records the territory 'Valley'"):
        Desk(path, territory="central-west")


def test_refusals_are_recorded_with_their_officer(path):
    desk, _ = start(path)
    desk.execute("authorise TO1")
    desk.execute("autorise TO1")
    assert sql(path, "SELECT officer, line, outcome FROM entries ORDER BY number DESC LIMIT 2") == [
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
def test_no_code_reaches_the_journal_wherever_it_is_typed(path, line):
    desk, codes = start(path)
    for code in codes.values():
        desk.execute(line.format(code))
    desk.close()
    # Digests are left out, since six digits can turn up in them by chance.
    record = re.sub(r"[0-9a-f]{32,}", "", str(sql(path, "SELECT * FROM entries")))
    assert [code for code in codes.values() if code in record] == []


def test_a_wrong_code_is_recorded_as_a_salted_digest(path):
    desk, _ = start(path)
    for _ in range(2):
        desk.execute("fulfil TO1 code 123456")
    desk.close()
    lines = sql(path, "SELECT line FROM entries WHERE line LIKE 'fulfil%'")
    seals = {Seal(*re.fullmatch(r"fulfil TO1 code <sealed (\w+) (\w+)>", line).groups()) for (line,) in lines}
    assert len(seals) == 2 and all(seal.opens("123456") for seal in seals)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE entries SET officer = 'x'",
        "DELETE FROM entries",
        "INSERT OR REPLACE INTO entries SELECT * FROM entries WHERE number = 2",
    ],
)
def test_entries_cannot_be_changed(path, statement):
    start(path)[0].close()
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        sql(path, statement)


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


def test_a_second_desk_decides_on_what_the_first_committed(path):
    with Desk(path, territory=VALLEY_FILE) as one, Desk(path) as other:
        assert one.execute("toa PO-1 from Birch to Cedar until 12:00").ok
        assert other.execute("toa PO-2 from km 22 to km 23 until 12:00").code == "OVERLAP"


def altered(path):
    start(path)[0].close()
    sql(path, "DROP TRIGGER no_update")
    sql(path, "UPDATE entries SET officer = 'x' WHERE number = 3")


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
