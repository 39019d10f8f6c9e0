from datetime import UTC, datetime, timedelta

import pytest

from safeworking import Authority, Desk, Train
from safeworking.desk.engine import Engine
from safeworking.rules.procedure import compiling
from tests.support import VALLEY, VALLEY_FILE


@pytest.fixture
def desk():
    with Desk(territory=VALLEY_FILE) as desk:
        desk.execute("train 101 length 400 loco 81 at Birch")
        yield desk


def test_it_lists_what_is_live(desk):
    desk.execute("order 101 to Cedar loop")
    assert desk.trains() == (Train(number="101", length=400, loco="81", place="Birch main", disabled=False),)
    assert desk.authorities() == (
        Authority(id="TO1", kind="Train Order", state="compiled", holder="101", start="Birch main", end="Cedar loop"),
    )
    assert (desk.status("TO1"), desk.status("TO2")) == ("compiled", None)


def test_a_refusal_names_the_rule_the_other_party_the_place_and_the_way_on(desk):
    desk.execute("toa PO-1 from Cedar to Damson until 12:00")
    answer = desk.execute("order 101 to Damson main")
    assert (answer.code, answer.rule) == ("OVERLAP", "exclusive-track")
    assert (answer.parties, answer.place) == (("TO1", "TOA1", "PO-1"), "the Cedar-Damson section")
    assert answer.message == (
        "TO1 would share the Cedar-Damson section with TOA1, held by PO-1 until 12:00. "
        "Issue it as far as Cedar, or wait until TOA1 is fulfilled."
    )
    assert desk.execute("order 101 to Cedar main").id == "TO1"


def test_issuing_again_replaces_the_codes_and_nothing_else_shows_them(desk):
    desk.execute("order 101 to Cedar main")
    first, second = desk.execute("issue TO1"), desk.execute("issue TO1")
    assert all(len(code) == 6 and code.isdigit() and code not in repr(second) for code in second.codes.values())
    later = [desk.execute(line) for line in ("readback TO1 for 101 from Birch to Cedar main", "issue TO1")]
    assert [(answer.ok, answer.codes, answer.form) for answer in later] == [(True, {}, ()), (False, {}, ())]
    desk.execute("authorise TO1")
    assert desk.execute(f"report TO1 clear Birch code {first.codes['Birch']}").code == "WRONG_CODE"
    assert desk.execute(f"report TO1 clear Birch code {second.codes['Birch']}").ok


@pytest.mark.parametrize(
    "line", ["grant TO1", "time 12:00", "expect TO1 compiled", "cancel TO1 code @TO1.security", ""]
)
def test_scenario_forms_do_not_exist_on_a_live_desk(desk, line):
    desk.execute("order 101 to Cedar main")
    assert (desk.execute(line).code, desk.status("TO1")) == ("SYNTAX", "compiled")


def test_a_fault_in_a_rule_grants_nothing_and_the_desk_goes_on(desk, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(compiling, "require_open", lambda *_: 1 / 0)
        assert desk.execute("order 101 to Cedar main").code == "FAULT"
    assert desk.authorities() == ()
    assert desk.execute("order 101 to Cedar main").ok


def test_an_overdue_alarm_is_raised_once_even_with_a_refusal():
    now = datetime(2026, 6, 1, 1, 0, tzinfo=UTC)
    engine = Engine(None, VALLEY.survey, "NCO", lambda: now)
    engine.submit("toa PO-1 from Birch to Cedar until 12:00")
    now += timedelta(hours=1, seconds=1)
    assert [alarm.code for alarm in engine.submit("nonsense").alarms] == ["OVERDUE"]
    assert engine.tick() == ()
    engine.close()


def test_an_alarm_stands_until_its_cause_ends(desk):
    desk.execute("order 101 to Cedar main")
    raised = desk.execute('restrict km 22 to km 23 speed 20 reason "heat"').alarms
    assert raised and desk.alarms() == raised
    desk.execute("advise TO1 TSR1")
    assert desk.alarms() == ()
