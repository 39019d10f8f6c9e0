import sqlite3
from contextlib import closing

import pytest

from safeworking import Desk
from tests.support import VALLEY_FILE

READBACK = "readback TOA1 for {} from Birch to Cedar until 12:00"


@pytest.fixture
def desk(tmp_path):
    with Desk(tmp_path / "j", territory=VALLEY_FILE, officer="NCO-1") as desk:
        desk.execute("toa PO-1 from Birch to Cedar until 12:00")
        desk.first = desk.execute("issue TOA1").codes["security"]
        desk.execute(READBACK.format("PO-1"))
        desk.execute("authorise TOA1")
        yield desk


def opens(desk, code):
    """With the right code, the next thing missing is the word 'clear'."""
    return desk.execute(f"fulfil TOA1 code {code}").code == "NOT_CLEAR"


def column(tmp_path, name):
    with closing(sqlite3.connect(tmp_path / "j")) as db:
        return [value for (value,) in db.execute(f"SELECT {name} FROM entries ORDER BY number")]


def test_exactly_one_protection_officer_holds_the_codes_at_any_moment(desk):
    relief = desk.execute(f"handover TOA1 to PO-2 code {desk.first}")
    assert ("Protection Officer", "PO-2") in relief.form and relief.dictation[-1] == "Read back."
    second = relief.codes["security"]
    assert (opens(desk, desk.first), opens(desk, second), desk.authorities()[0].holder) == (True, False, "PO-1")
    assert desk.execute(READBACK.format("PO-2")).state == "in-force"
    assert (opens(desk, desk.first), opens(desk, second), desk.authorities()[0].holder) == (False, True, "PO-2")


def test_an_override_voids_every_earlier_code_and_stands_out_in_the_record(desk, tmp_path):
    pending = desk.execute(f"handover TOA1 to PO-2 code {desk.first}").codes["security"]
    new = desk.execute('override TOA1 second NCO-2 reason "form lost"').codes["security"]
    assert column(tmp_path, "outcome")[-1] == "OVERRIDE"
    assert "NCO-1 and NCO-2: form lost" in column(tmp_path, "message")[-1]
    assert desk.execute(READBACK.format("PO-2")).code == "WRONG_STATE"
    assert [opens(desk, code) for code in (desk.first, pending, new)] == [False, False, True]


def test_wrong_codes_are_counted_across_a_restart(desk, tmp_path):
    assert [desk.execute("fulfil TOA1 code x").alarms for _ in range(2)] == [(), ()]
    with Desk(tmp_path / "j") as again:
        assert [alarm.code for alarm in again.execute("fulfil TOA1 code x").alarms] == ["WRONG_CODES"]
        assert again.status("TOA1") == "in-force"


def test_the_next_officer_gets_a_summary_and_is_then_the_one_recorded(desk, tmp_path):
    desk.execute('progress TOA1 "half done"')
    summary = dict(desk.execute("handover desk to NCO-2").form)
    assert "TOA1 for PO-1, in-force" in summary["Authorities"] and "half done" in summary["Authorities"]
    assert (summary["Alarms"], summary["Trains"]) == ("none", "none")
    desk.execute("accept desk as nco-2")
    with Desk(tmp_path / "j") as resumed:
        resumed.execute('progress TOA1 "done"')
    assert column(tmp_path, "officer")[-3:] == ["NCO-1", "NCO-2", "NCO-2"]
