import csv
import json
from contextlib import closing
from datetime import UTC, datetime

import openpyxl
import pytest

from safeworking import Desk, JournalError
from safeworking.desk.engine import Engine
from safeworking.journal.backup import back_up
from safeworking.journal.opening import open_journal
from safeworking.journal.search import Filter, search
from safeworking.officer.post import Post
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import parse_script
from safeworking.territory.places import Km, Named
from safeworking.verification.audit import audit
from tests.control.days import DAY
from tests.control.desks import Shift
from tests.journal import load
from tests.journal.databases import sql, start, tamper
from tests.support import SPECS, command

SHIFT = """territory valley.toml
train 400 length 300 loco 81 at Birch
train 202 length 400 loco 82 at Gum main
time 07:00
order 400 to Cedar main
grant TO1
toa PO-1 from km 23 to km 25 until 12:00 => refused
time 08:00
fulfil TO1 code @TO1.security at Cedar main stationary complete told
toa PO-1 from Alder to Birch until 12:00
"""


@pytest.fixture
def shift(address, many_snapshots):
    rehearsal = Rehearsal(parse_script(SHIFT, "shift", SPECS))
    rehearsal.post = Post(Engine(address, rehearsal.script.survey, "=1+1", lambda: rehearsal.now))
    assert not any(outcome.failure for outcome in rehearsal.run())
    return address


def test_the_log_is_filtered_by_train_authority_place_and_time(shift):
    def numbers(**wanted):
        with closing(open_journal(shift)) as journal:
            return [head.number for head, _ in search(journal, Filter(**wanted))]

    seven = datetime(2026, 5, 31, 21, tzinfo=UTC)
    assert numbers() == list(range(1, 11))
    assert numbers(train="400") == [2, 4, 5, 6, 7, 8, 9]  # not 202, which is 400 m long
    assert numbers(authority="to1") == [4, 5, 6, 7, 8, 9]
    assert numbers(place=Named("gum")) == [3]
    assert numbers(place=Km(24_000)) == [4, 5, 6, 7, 8, 9]
    assert numbers(start=seven, end=seven) == [4, 5, 6, 7, 8]
    assert numbers(start=seven, place=Named("Alder")) == [10]


def test_the_board_is_shown_as_it_stood(shift):
    board = json.loads(command("log", shift, "--at", "2026-06-01 07:30", "--json").stdout)
    assert (board["entry"], [(each["id"], each["state"]) for each in board["authorities"]]) == (
        8,
        [("TO1", "in-force")],
    )
    assert "compiled" in command("log", shift, "--at", "4").stdout
    assert command("log", shift, "--at", "2026-05-01").returncode == 2


def test_exports_agree_keep_text_as_text_and_give_no_code_away(shift, tmp_path):
    for ending in ("csv", "xlsx", "jsonl"):
        assert command("log", shift, "--authority", "TO1", "-o", tmp_path / f"log.{ending}").returncode == 0
    lines = [json.loads(line) for line in (tmp_path / "log.jsonl").read_text().splitlines()]
    rows = list(csv.DictReader((tmp_path / "log.csv").read_text("utf-8-sig").splitlines()))
    _, *cells = openpyxl.load_workbook(tmp_path / "log.xlsx").active.rows
    assert [each["message"] for each in lines] == [row["message"] for row in rows] == [row[6].value for row in cells]
    assert (lines[0]["officer"], rows[0]["officer"], cells[0][2].value) == ("=1+1", "'=1+1", "=1+1")
    assert cells[0][2].data_type == "s" and lines[0]["time"] == "2026-06-01 07:00:00+10:00"
    assert lines[-1]["command"].startswith("fulfil TO1 code ****** at")


def test_an_export_never_replaces_a_journal(tmp_path):
    start(path := tmp_path / "shift.csv")[0].close()
    assert "is a database" in command("log", path, "-o", path).stderr
    assert command("audit", path).returncode == 0


def test_a_backup_taken_under_load_is_a_sound_beginning_of_the_journal(address, tmp_path):
    start(address)[0].close()
    desks, heads = [load.spawn(address, f"desk-{number}", 150, tmp_path) for number in range(2)], []
    while any(desk.is_alive() for desk in desks):
        with closing(open_journal(address)) as journal:
            heads.append(back_up(journal, copy := tmp_path / f"copy-{len(heads)}"))
        with closing(open_journal(copy)) as journal:
            assert audit(journal, heads[-1].digest).fault is None
    assert len(set(heads)) > 1
    assert {(head.digest,) for head in heads} <= set(sql(address, "SELECT digest FROM entries"))


def test_a_backup_moves_a_railway_from_one_database_to_the_other(path, url, tmp_path):
    desk, codes = start(path)
    desk.close()
    assert command("backup", path, url).returncode == command("backup", url, tmp_path / "back").returncode == 0
    assert "already holds a journal" in command("backup", path, url).stderr
    assert sql(path, "SELECT * FROM entries") == sql(tmp_path / "back", "SELECT * FROM entries")
    with Desk(url) as desk:
        assert desk._engine.state.orders["TO1"].seals["security"].opens(codes["security"])


def test_a_backup_replaces_nothing_and_leaves_nothing_if_it_fails(path, tmp_path):
    start(path)[0].close()
    assert "already exists" in command("backup", path, path).stderr
    tamper(path, "UPDATE entries SET officer = 'x' WHERE number = 3")
    with closing(open_journal(path)) as journal, pytest.raises(JournalError, match="entry 3"):
        back_up(journal, tmp_path / "copy")
    assert list(tmp_path.iterdir()) == [path]


def test_paperwork_is_kept_in_the_chain_and_leaves_the_track_alone(address, tmp_path):
    shift = Shift(tmp_path, address=address)
    assert shift.at("06:00").grant("follow 101").id == "TO1"
    assert "Timetable version 1" in command("log", address).stdout and command("audit", address).returncode == 0
    tamper(address, "UPDATE entries SET body = replace(body, '101', '111') WHERE topic = 'plan'")
    assert "entry 3 is missing or altered" in command("report", "weekly", "--date", DAY, "--journal", address).stderr
    shift.engine.close()
