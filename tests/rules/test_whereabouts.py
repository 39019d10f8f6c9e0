import ast

import pytest
from attrs import evolve

from safeworking.desk.deciding import decide_line
from safeworking.rules.events import ClaimNarrowed, TrainBounded
from safeworking.rules.procedure import ending_an_order
from safeworking.rules.records.lengths import Length, Split, total
from safeworking.rules.trains import after_an_order
from safeworking.rules.whereabouts.last_guard import UnheldError, require_held
from safeworking.verification.checks.checked_desk import ANY_TIME
from tests.support import ROOT, held, rehearse

END = "code @{0}.security at {1} stationary complete told"
RESCUE = """
    train 101 length 500 loco 81 at Birch
    train 901 length 20 loco 48 at Damson main
    order 101 to km 26
    grant TO1
    disabled 101 at km 25
    cancel TO1 code @TO1.security at km 25 stationary told
    special 901 from Damson main to km 24 assist 101 reason "failed"
    grant SO1
"""
RESERVED = ["Birch main", "the Birch-Cedar section"]
CEDAR = ["Cedar Up throat", "Cedar main", "Cedar Down throat"]


def test_only_the_evidence_module_says_where_a_body_is_or_how_long():
    def makes_one(path):
        calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
        made = {getattr(call.func, "id", "") for call in calls}
        return made & {"Train", "TrainEntered", "TrainLocated", "TrainBounded", "TrainAmended"}

    assert [path.name for path in (ROOT / "safeworking" / "rules").rglob("*.py") if makes_one(path)] == ["evidence.py"]


def test_the_guard_stops_track_being_freed_under_a_train_on_an_order():
    state, _ = rehearse("train 101 length 400 loco 81 at Birch\norder 101 to Cedar main\ngrant TO1")
    with pytest.raises(UnheldError, match="101 could be on Cedar main"):
        require_held(state, [ClaimNarrowed("TO1", state.track_of("TO1")[:-1])])


def test_a_rule_that_takes_a_body_not_to_have_moved_grants_nothing(monkeypatch):
    shipped = after_an_order.account_for
    monkeypatch.setattr(ending_an_order, "account_for", lambda *each: evolve(shipped(*each), unaccounted=()))
    state, answers = rehearse(RESCUE)
    code = next(each.codes["security"] for each in answers if each.id == "SO1" and each.codes)
    line = f"fulfil SO1 code {code} at Damson main stationary complete told finished"
    decision, _ = decide_line(state, line, ANY_TIME, "NCO")
    assert (decision.answer.code, decision.state) == ("FAULT", state)
    assert "101 could be on" in decision.answer.message


def test_the_guard_stops_a_body_from_growing_on_to_track_that_it_does_not_hold():
    state, _ = rehearse("train 101 length 400 loco 81 at Birch")
    with pytest.raises(UnheldError):
        require_held(state, [TrainBounded("101", tuple(state.territory.elements))])


@pytest.mark.parametrize(
    ("said", "kept"),
    [
        ("finished", [*RESERVED, *CEDAR, "the Cedar-Damson section", "Damson Up throat", "Damson main"]),
        ("finished unmoved 101", RESERVED),
        ("finished leaving 101 at Cedar main", [*RESERVED, "Cedar main"]),
        ("finished leaving 101 at km 29.9", [*RESERVED, "Cedar Up throat", "Cedar main"]),
    ],
)
def test_what_a_failed_train_holds_once_its_rescuer_has_gone(said, kept):
    state, answers = rehearse(f"{RESCUE}fulfil SO1 {END.format('SO1', 'Damson main')} {said}")
    assert held(state, "101") == kept
    assert ("enter: establish 101 at PLACE" in answers[-1].message) == (said == "finished")


def test_a_rescuer_that_never_started_has_moved_nothing_unless_it_is_somewhere_else():
    still, _ = rehearse(f"{RESCUE}cancel SO1 {END.format('SO1', 'Damson main')} unstarted")
    moved, _ = rehearse(f"{RESCUE}cancel SO1 {END.format('SO1', 'km 35')} unstarted")
    assert held(still, "101") == RESERVED and "Cedar main" in held(moved, "101")


def test_one_number_is_not_left_at_two_places():
    twice = "finished leaving 101 at Cedar main leaving 101 at km 35 => refused WRONG_TRAIN"
    _, answers = rehearse(f"{RESCUE}fulfil SO1 {END.format('SO1', 'Damson main')} {twice}")
    assert "101 is said to be at two places" in answers[-1].message


def test_a_body_cannot_be_both_coupled_on_and_left():
    state, _ = rehearse(RESCUE)
    answer = decide_line(state, "fulfil SO1 at Birch recovered 101 unmoved 101", ANY_TIME, "NCO")[0].answer
    assert answer.code == "SYNTAX" and "101 is coupled on, left at a place or unmoved" in answer.message


def test_wagons_that_are_left_unmeasured_and_fetched_again_make_the_train_no_longer():
    state, answers = rehearse(f"""
        train 101 length 700 loco 81 at Cedar main
        shunt 101 at Cedar
        grant SH1
        fulfil SH1 {END.format("SH1", "Cedar main")} finished left Cedar loop
        shunt 101 at Cedar
        grant SH2
        fulfil SH2 {END.format("SH2", "Cedar main")} finished left none""")
    assert (state.trains["101"].length, held(state, "101")) == (700, ["Cedar main"])
    assert "amend VEH1 length METRES" in next(each.message for each in answers if "SH1 is fulfilled" in each.message)


def test_only_shares_of_one_whole_are_capped_by_it():
    one, other = Split("SH1", 700), Split("SH2", 700)
    assert total([Length(1, 700, one), Length(1, 699, one)]) == Length(2, 700, one)
    assert total([Length(1, 700, one), Length(1, 699, other), Length.exactly(20)]) == Length(22, 1419)


def test_a_form_names_the_road_of_a_km_alongside_a_loop_and_warns_of_wagons_that_may_be_foul():
    _, answers = rehearse(f"""
        train 101 length 1000 loco 81 at Alder main
        order 101 to Cedar main
        grant TO1
        fulfil TO1 {END.format("TO1", "Cedar main")}
        shunt 101 at Cedar
        grant SH1
        fulfil SH1 {END.format("SH1", "Cedar main")} finished left Cedar loop
        order 101 to km 40.1 via Damson loop
        issue TO2""")
    form = answers[-1].form
    assert ("To", "km 40.100 (Damson loop)") in form
    assert ("Train", "101, lead locomotive 81, length up to 1000 m") in form
    assert any("able to stop short of vehicles VEH1" in value for _, value in form)
