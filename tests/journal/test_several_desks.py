import io
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier

import pytest
from rich.console import Console

from safeworking import Desk, InputError
from safeworking.console.watch import Watch
from safeworking.console.welcome import draw_opening
from safeworking.officer.api import open_engine
from tests.journal import load
from tests.journal.databases import sql, tamper
from tests.support import SPECS, VALLEY_FILE, command

TWO_DESKS, REVISED = SPECS / "two-desks.toml", SPECS / "two-desks-revised.toml"


def test_of_desks_that_start_a_journal_and_ask_for_one_section_at_once_exactly_one_wins(address):
    ready = Barrier(6)

    def ask(number):
        ready.wait(30)
        with Desk(address, territory=VALLEY_FILE) as desk:
            ready.wait(30)
            return desk.execute(f"toa PO-{number} from Birch to Cedar until 12:00").code or "won"

    with ThreadPoolExecutor(6) as pool:
        assert sorted(pool.map(ask, range(6))) == ["OVERLAP"] * 5 + ["won"]


def test_eight_racing_desks_leave_a_journal_that_passes_audit(address, tmp_path):
    tally = load.race(address, 8, 480, tmp_path)
    assert (tally["answered"], tally["unanswered"], tally["errors"]) == (480, 0, 0)
    assert tally["OVERLAP"] and tally["fulfilled"]


def test_a_desk_is_told_what_another_did_and_what_awaits_its_agreement(address):
    with (
        Desk(address, territory=TWO_DESKS, officer="NCO-E", areas=["east"]) as east,
        closing(open_engine(address, None, "NCO-W", ["West"])) as west,
    ):
        watch = Watch(west)
        east.execute("toa PO-1 from Birch to Cedar until 12:00")
        assert east.execute("issue TOA1").code == "NOT_AGREED"
        told, _, ring = watch.look()
        assert told[0].plain.startswith("NCO-E (East): TOA1 is compiled") and ring
        assert [line.plain for line in told[1:]] == ["TOA1 reaches into your area. To allow it: agree TOA1"]
        assert west.submit("agree TOA1").ok and east.execute("issue TOA1").ok
        assert [line.plain[:29] for line in watch.look()[0]] == ["NCO-E (East): TOA1 is issued."]
        assert watch.look() == ([], (), False)


def test_a_desk_that_has_lost_its_journal_says_so_once(address):
    with closing(open_engine(address, VALLEY_FILE, None)) as engine:
        engine.submit("board")
        tamper(address, "DELETE FROM entries WHERE number = 2")
        watch = Watch(engine)
        assert "cut or replaced. The board may be out of date." in watch.look()[0][0].plain
        assert watch.lost and watch.look() == ([], (), False)


def test_each_desk_resumes_with_its_own_officer(address):
    for area in ("East", "West"):
        with Desk(address, territory=TWO_DESKS, officer=f"NCO-{area}", areas=[area]) as desk:
            desk.execute("issue TO1")
    with Desk(address, areas=["East"]) as desk:
        desk.execute("issue TO2")
    assert sql(address, "SELECT officer, desk FROM entries WHERE line = 'issue TO2'") == [("NCO-East", "East")]


def test_a_desk_with_no_area_issues_nothing_unagreed_and_is_told_why():
    with closing(open_engine(None, TWO_DESKS, None)) as engine:
        engine.submit("toa PO-1 from Alder to Birch until 12:00")
        assert engine.submit("issue TOA1").code == "NOT_AGREED"
        assert engine.submit("desk East issue TOA1").code == "SYNTAX"
        Console(file=(text := io.StringIO())).print(*draw_opening(engine))
    assert "controls no area" in text.getvalue()
    with pytest.raises(InputError, match=r"no control area 'Wets'.*West"):
        Desk(territory=TWO_DESKS, areas=["Wets"])


def test_a_revised_territory_reaches_desks_that_are_open(address):
    with Desk(address, territory=TWO_DESKS, areas=["East", "West"]) as desk:
        desk.execute("toa PO-1 from Cedar to Damson until 12:00")
        refused = command("territory", "adopt", REVISED, "--journal", address)
        assert refused.returncode == 1 and "TOA1 relies on the Cedar-Damson section" in refused.stderr
        desk.execute("cancel TOA1 told")
        assert command("territory", "adopt", REVISED, "--journal", address, "--officer", "NCO-9").returncode == 0
        assert desk.execute("train 101 length 400 loco 81 at Larch loop").ok
    Desk(address, territory=REVISED).close()
    assert command("audit", address).returncode == 0
