from random import Random

import pytest
from attrs import evolve

from safeworking.desk import deciding
from safeworking.language import forms, parser
from safeworking.language.usage import USAGE
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.authorities import may_turn
from safeworking.rules.refusal import Refusal
from safeworking.rules.trains import after_an_order
from safeworking.rules.whereabouts import evidence
from safeworking.territory.loading import load_survey
from safeworking.territory.toml_file import read_toml, write_toml
from safeworking.verification.claims import SafetyClaim
from safeworking.verification.counterexample import save
from safeworking.verification.plan import TRIALS
from safeworking.verification.results import Evidence
from safeworking.verification.trials.railways import draw_railway
from safeworking.verification.trials.running import run_trials
from safeworking.verification.trials.trial import played
from safeworking.verification.trials.usage import every_wording, wordings_in


def test_every_command_and_optional_clause_takes_part_and_little_more_is_held_than_need_be():
    tried = run_trials(1, range(600))
    assert tried.counterexample is None
    assert [wording for wording in every_wording() if not tried.accepted[wording]] == []
    assert set(tried.deeds) == {"run", "tow", "push", "couple", "uncouple", "overrun", "roll", "mistake the limits"}
    assert tried.margin.endings > 1000
    assert tried.margin.metres_needed <= tried.margin.metres_held < 1.1 * tried.margin.metres_needed


def test_the_list_of_wordings_comes_from_the_help_text():
    wordings = every_wording()
    assert {each.split()[0].rstrip(":") for each in wordings} == set(USAGE)
    assert {"fulfil SO1|WTO1: with leaving", "toa: without worksite", "toa: with wrong-direction"} <= set(wordings)
    used = wordings_in(["cancel SO2 code 1 at Birch stationary complete told unfinished unmoved 101"])
    assert used["cancel SO1|WTO1: with unmoved"] == used["cancel SO1|WTO1: without leaving"] == 1


def either_way_after_a_turn(monkeypatch):
    shipped = forms._instructions

    def instructions(state, order):
        for line in shipped(state, order):
            is_swapped = may_turn(order) and line.startswith("Travel in one direction")
            yield "Move in either direction, keeping the whole train within these limits." if is_swapped else line

    monkeypatch.setattr(forms, "_instructions", instructions)


def only_the_last_left(monkeypatch):
    for verb in ("fulfil", "cancel"):

        def read(line, shipped=parser._READERS[verb]):
            command = shipped(line)
            is_repeated = sum(word.keyword == "left" for word in line.words) > 1
            return evolve(command, left=command.left[-1:]) if is_repeated else command

        monkeypatch.setitem(parser._READERS, verb, read)


def amend_grows_forward(monkeypatch):
    shipped = evidence.measured

    def measured(state, body, length):
        turned = evolve(body, down=None if body.down is None else not body.down)
        return evolve(shipped(state, turned, length), down=body.down)

    monkeypatch.setattr(evidence, "measured", measured)


PLANTED = [either_way_after_a_turn, only_the_last_left, amend_grows_forward]


@pytest.mark.parametrize("plant", PLANTED, ids=lambda plant: plant.__name__)
def test_a_planted_bug_is_caught_by_the_default_run_and_told_in_a_few_steps(plant, monkeypatch, tmp_path):
    plant(monkeypatch)
    found = run_trials(1, range(TRIALS)).counterexample
    assert found and len(found.moves) <= 40
    outcomes = list(Rehearsal(read_script(save(found, tmp_path, "found"))).run())
    assert len(outcomes) == sum(move.to_desk for move in found.moves)
    assert [each.failure for each in outcomes if each.failure] == []


def test_a_desk_that_frees_nothing_is_safe_but_shows_in_the_margin(monkeypatch):
    def keep_all(state, train, found, donors):
        return after_an_order.keep_all(state, train, tuple(each for each in donors if each != train.number))

    monkeypatch.setattr(after_an_order, "_keep_cover", keep_all)
    margin = run_trials(1, range(20)).margin
    assert margin.metres_held > 1.5 * margin.metres_needed


def test_a_desk_that_turns_a_true_report_away_is_caught(monkeypatch):
    shipped = deciding.decide

    def deaf(state, command):
        is_position = type(command).__name__ == "ReportPosition"
        return Refusal(Rule.APPLICABLE, "No.", "", (), "") if is_position else shipped(state, command)

    monkeypatch.setattr(deciding, "decide", deaf)
    found = run_trials(1, range(20)).counterexample
    assert found.claim is SafetyClaim.TRUE_REPORT and len(found.moves) <= 15
    assert found.moves[-1].text.split()[0] in ("position", "disabled")


def test_a_desk_that_refuses_everything_establishes_nothing(monkeypatch):
    monkeypatch.setattr(deciding, "decide", lambda *_: Refusal(Rule.APPLICABLE, "No.", "", (), ""))
    assert Evidence(1, "", trials=(run_trials(1, range(20)),)).shortfalls == [
        "No order was ever fulfilled in the trials."
    ]


def test_a_trial_depends_only_on_its_seed_and_number():
    first, again, other = (played(seed, 3).desk.story() for seed in (1, 1, 2))
    assert first == again != other


def test_the_railways_are_sound_and_of_every_shape():
    surveys = [draw_railway(Random(seed)) for seed in range(200)]
    assert all(read_toml(write_toml(each), "drawn") == each for each in surveys)
    branches = [line.entries for each in surveys for line in each.lines[1:]]
    assert any(entries[0].joins and entries[-1].joins for entries in branches)
    assert any(entry.joins for entries in branches for entry in entries[1:-1])
    assert any(not (entries[-1].joins or entries[-1].boundary) for entries in branches)
    assert any(entries[0].km < 20_000 for entries in branches)
    assert any(each.lines[0].entries[0].area for each in surveys)


def test_an_engineers_own_railway_is_tried():
    tried = run_trials(1, range(30), load_survey("central-west")[0])
    assert (tried.counterexample, tried.railways) == (None, "Central West") and tried.accepted["fulfil TO1"] > 20
