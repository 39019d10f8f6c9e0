import re
from collections import Counter
from decimal import Decimal

import pytest
from attrs import evolve

from safeworking.desk import deciding
from safeworking.officer.scenarios.coverage import rules_shown
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import Revise, parse_script, read_script
from safeworking.rules.catalogue import Rule
from safeworking.rules.decide import decide, ruling
from safeworking.rules.refusal import Refusal
from tests.support import ROOT, SCENARIOS, SPECS, cli

each_scenario = pytest.mark.parametrize("path", SCENARIOS, ids=lambda path: path.stem)
MIRROR_KM = 200


def failures(script):
    return [(o.step.number, o.step.text, o.failure) for o in Rehearsal(script).run() if o.failure]


def mirrored(path):
    """The same scenario with every km counted from the other end, so that Up becomes Down."""

    def flip_numbers(match):
        return re.sub(r"\d+(\.\d+)?", lambda km: str(MIRROR_KM - Decimal(km[0])), match[0])

    def flip_entry(entry, inner):
        joins = entry.joins if inner else {"up": "down", "down": "up", None: None}[entry.joins]
        yard = entry.yard and tuple(MIRROR_KM * 1000 - each for each in reversed(entry.yard))
        return evolve(entry, km=MIRROR_KM * 1000 - entry.km, joins=joins, yard=yard)

    def flip(survey):
        lines = [
            evolve(line, entries=tuple(flip_entry(e, e in line.entries[1:-1]) for e in reversed(line.entries)))
            for line in survey.lines
        ]
        return evolve(survey, lines=tuple(lines))

    figures = r"\b(km|worksite|rear|at|absolute)( [\d.]+( on \w+)?)+"
    script = parse_script(re.sub(figures, flip_numbers, path.read_text()), path.name, SPECS)
    steps = (
        evolve(s, action=Revise(flip(s.action.survey))) if isinstance(s.action, Revise) else s for s in script.steps
    )
    return evolve(script, survey=flip(script.survey), steps=tuple(steps))


@each_scenario
def test_it_goes_as_written(path):
    assert failures(read_script(path)) == []


@each_scenario
def test_it_goes_the_same_in_the_other_direction(path):
    assert failures(mirrored(path)) == []


def test_every_rule_is_shown_by_a_scenario():
    assert [rule.id for rule, paths in rules_shown(SCENARIOS).items() if not paths] == []


@each_scenario
def test_refusals_come_in_the_published_order_and_say_who_where_and_what_next(path, monkeypatch):
    rank = list(Rule).index
    seen = []

    def watching(state, command):
        seen.append([each for each in ruling(state, command) if isinstance(each, Refusal)])
        return decide(state, command)

    monkeypatch.setattr(deciding, "decide", watching)
    assert failures(read_script(path)) == []
    for refusals in filter(None, seen):
        assert rank(refusals[0].rule) == min(rank(each.rule) for each in refusals), refusals
        assert all(each.parties and each.place and each.cause and each.advice for each in refusals), refusals


def test_the_whole_day_is_a_full_one_and_ends_with_an_empty_railway():
    rehearsal = Rehearsal(read_script(SPECS / "a-whole-day.sw"))
    done = Counter(each.line.split()[0] for o in rehearsal.run() for each in o.exchanges if each.answer.ok)
    assert done["train"] >= 12 and done["toa"] + done["lpa"] + done["twa"] >= 6
    assert done["disabled"] >= 1 and done["handover"] >= 2
    assert rehearsal.engine.state.ledger.claims == {}


def test_the_acceptance_scenarios_pass():
    files = sorted((ROOT.parent / "shared" / "acceptance").glob("*.sw"))
    if not files:
        pytest.skip("the acceptance scenarios are not beside this checkout")
    done = cli("run", *files)
    assert done.returncode == 0, done.stderr
