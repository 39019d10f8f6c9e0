import os
import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import pytest

from safeworking import Desk, JournalError
from safeworking.journal import store
from tests.journal import load
from tests.journal.databases import sql, start
from tests.journal.relay import Relay
from tests.support import ROOT, cli

posix = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs POSIX signals and limits")


def states(desk):
    return [each.state for each in desk.authorities()]


@posix
def test_killing_desks_at_random_loses_nothing_that_was_answered(address, tmp_path):
    assert load.kill(address, 15, tmp_path, seed=1)["answered"] > 15


def test_a_full_disk_refuses_the_command_whole_and_the_desk_carries_on_once_there_is_room(path):
    desk, _ = start(path)
    journal = desk._engine.journal
    journal.query("PRAGMA max_page_count = 1")
    with pytest.raises(JournalError, match="cannot be written: database or disk is full"):
        desk.execute(f'restrict km 22 to km 23 speed 20 reason "{"x" * 3000}"')
    assert desk.alarms() == ()
    journal.query("PRAGMA max_page_count = 100000")
    assert desk.execute('restrict km 22 to km 23 speed 20 reason "heat"').id == "TSR1"
    desk.close()
    assert cli("audit", path).returncode == 0


@posix
@pytest.mark.parametrize("room", [41_000, 70_001, 123_456])
def test_a_write_that_is_cut_off_anywhere_leaves_exactly_what_was_answered(path, room):
    start(path)[0].close()
    limited = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))"
    program = f"{limited}; from safeworking.cli import main; main()"
    lines = 'condition km 42 on Valley to km 43 on Valley reason "heat"\n' * 40
    command = [sys.executable, "-B", "-c", program, "desk", "--json", "--journal", path]
    done = subprocess.run(command, input=lines, text=True, capture_output=True, cwd=ROOT)
    answered = done.stdout.count('"ok": true')
    assert done.stderr == "" and 0 < answered < 40 and done.stdout.count('"code": "JOURNAL"') == 40 - answered
    assert sql(path, "SELECT count(*) FROM entries WHERE line LIKE 'condition%'") == [(answered,)]
    assert cli("audit", path).returncode == 0


class FailingSync:
    """A connection whose next commit reports a failed sync, having happened or not."""

    def __init__(self, db, happens):
        self.db, self.happens, self.armed = db, happens, True

    def __getattr__(self, name):
        return getattr(self.db, name)

    def execute(self, statement, *values):
        if statement != "COMMIT" or not self.armed:
            return self.db.execute(statement, *values)
        self.armed = False
        self.db.execute("COMMIT" if self.happens else "ROLLBACK")
        error = sqlite3.OperationalError("disk I/O error")
        error.sqlite_errorcode = sqlite3.SQLITE_IOERR_FSYNC
        raise error


@pytest.fixture(params=["sqlite", "postgresql"])
def interrupted(request):
    """A desk, its journal, and a way to lose the reply to its next commit."""
    if request.param == "sqlite":
        desk, _ = start(path := request.getfixturevalue("path"))
        journal = desk._engine.journal
        yield desk, path, lambda happens: setattr(journal, "_db", FailingSync(journal._db, happens))
    else:
        with closing(Relay(url := request.getfixturevalue("url"))) as relay:
            desk, _ = start(relay.url)
            yield desk, url, relay.cut_at_commit
    desk.close()


def test_a_commit_whose_reply_was_lost_is_found_and_answered_once(interrupted):
    desk, address, cut = interrupted
    cut(True)
    assert desk.execute("issue TO1").codes
    assert sql(address, "SELECT outcome FROM entries WHERE number > 4") == [("accepted",)]


def test_a_commit_that_never_arrived_is_found_out_and_recorded_as_such(interrupted):
    desk, address, cut = interrupted
    cut(False)
    with pytest.raises(JournalError, match="known not to have happened"):
        desk.execute("cancel TO1 told")
    assert states(desk) == ["issued"]
    assert sql(address, "SELECT line, outcome FROM entries WHERE number > 4") == [("cancel TO1 told", "JOURNAL")]


@pytest.mark.parametrize(("happens", "news"), [(True, "was recorded after all"), (False, "was not recorded")])
def test_while_a_commit_is_in_doubt_the_desk_says_and_does_nothing_else(url, monkeypatch, happens, news):
    monkeypatch.setattr(store, "WAIT_SECONDS", 0.3)
    with closing(Relay(url)) as relay, start(relay.url)[0] as desk:
        relay.cut_at_commit(happens, stay_down=True)
        asks = (lambda: desk.execute("cancel TO1 told"), desk.authorities, desk.alarms, lambda: desk.status("TO1"))
        for ask in (*asks, lambda: desk.execute("issue TO1")):
            with pytest.raises(JournalError, match="is not yet known"):
                ask()
        relay.down = False
        assert news in desk.execute("position 101 at Birch").message
        assert states(desk) == ["issued"] * (not happens)


def test_another_desks_identical_command_is_not_mistaken_for_the_one_in_doubt(url, monkeypatch):
    monkeypatch.setattr(store, "WAIT_SECONDS", 0)
    with closing(Relay(url)) as relay, start(relay.url)[0] as desk, Desk(url) as twin:
        now = desk._engine.clock()
        desk._engine.clock = twin._engine.clock = lambda: now
        relay.cut_at_commit(False, stay_down=True)
        with pytest.raises(JournalError):
            desk.execute("cancel TO1 told")
        assert twin.execute("cancel TO1 told").ok
        relay.down = False
        assert "was not recorded" in desk.execute("position 101 at Birch").message


@posix
def test_desks_work_through_crashes_of_the_database(url, tmp_path):
    if not (crash := os.environ.get("SAFEWORKING_TEST_CRASH")):
        pytest.skip("SAFEWORKING_TEST_CRASH does not name a command that restarts the PostgreSQL server")
    desks = [load.spawn(url, f"desk-{number}", 250, tmp_path) for number in range(3)]
    while len([path for path in tmp_path.glob("*.said") if path.stat().st_size]) < 3:
        assert all(desk.is_alive() for desk in desks)
        time.sleep(0.01)
    for _ in range(2):
        subprocess.run(crash, shell=True, check=True)
        time.sleep(0.2)
    for desk in desks:
        desk.join()
    tally = load.check(url, tmp_path)
    assert (tally["answered"], tally["unanswered"]) == (750, 0) and tally["errors"]


@posix
def test_a_desk_does_not_go_on_writing_to_a_file_that_has_gone(path):
    with start(path)[0] as desk:
        path.unlink()
        with pytest.raises(JournalError, match="moved, deleted or replaced"):
            desk.execute("cancel TO1 told")
        with pytest.raises(JournalError, match="holds entries"):
            Desk(path)
