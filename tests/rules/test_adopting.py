from itertools import product

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.apply import apply_all
from safeworking.rules.commands import Adopt
from safeworking.rules.decide import decide
from safeworking.rules.refusal import Refusal
from safeworking.territory.survey import Entry, LineSurvey
from safeworking.territory.toml_file import read_toml, write_toml
from safeworking.verification.checks.neighbourhood import changed_part
from safeworking.verification.checks.states import state_breaches
from tests.support import SPECS, VALLEY, rehearse

SURVEY = VALLEY.survey
DAY = [each.state for outcome in Rehearsal(read_script(SPECS / "a-whole-day.sw")).run() for each in outcome.exchanges]


def revised(survey, line, index, change):
    entries = list(survey.lines[line].entries)
    entries[index : index + 1] = change(entries[index])
    lines = (*survey.lines[:line], evolve(survey.lines[line], entries=tuple(entries)), *survey.lines[line + 1 :])
    return evolve(survey, lines=lines)


CHANGES = [
    lambda entry: [],
    lambda entry: [evolve(entry, km=entry.km + 1)],
    lambda entry: [evolve(entry, name="Renamed")],
    lambda entry: [evolve(entry, loop=(entry.loop or 400) - 1)],
    lambda entry: [evolve(entry, boundary=not entry.boundary)],
    lambda entry: [entry, Entry("Larch", entry.km + 4_000, loop=500)],
]


def revisions(survey):
    places = [(line, index) for line, each in enumerate(survey.lines) for index in range(len(each.entries))]
    for (line, index), change in product(places, CHANGES):
        try:
            yield read_toml(write_toml(revised(survey, line, index, change)), "revised")
        except Exception:
            continue


def held(state):
    elements = state.territory.elements
    return {h: [elements[s] for s in state.territory.elements_under(c.track)] for h, c in state.ledger.claims.items()}


@settings(max_examples=300)
@given(st.sampled_from(DAY), st.sampled_from(list(revisions(DAY[0].territory.survey))))
def test_whatever_is_adopted_leaves_everyone_on_the_same_track(state, survey):
    outcome = decide(state, Adopt(survey))
    if isinstance(outcome, Refusal):
        assert outcome.code == "TRACK_IN_USE" and (state.ledger.claims or state.restrictions)
    else:
        after = apply_all(state, outcome)
        assert held(after) == held(state) and list(state_breaches(after)) == []


def branch(at, km):
    return evolve(
        SURVEY, lines=(*SURVEY.lines, LineSurvey("Spur", (Entry(at, km, joins="up"), Entry("Yew", km + 9_000))))
    )


TOA = "toa PO-1 from km 21 to km 22 until 12:00\ngrant TOA1"


@pytest.mark.parametrize(
    ("lines", "survey", "cause"),
    [
        ("train 101 length 400 loco 81 at Birch", branch("Birch", 200_000), "101 relies on Birch main"),
        (TOA, branch("Gum", 15_000), "km 21.000, which would also mean another place"),
        (TOA, evolve(SURVEY, timezone="Australia/Perth"), "Australia/Sydney time"),
        (f"{TOA}\nprotect TOA1 at 19 at 23 signals 3 flag", branch("Birch", 200_000), "TOA1 relies on Birch main"),
    ],
)
def test_a_change_beside_held_track_can_disturb_it_too(lines, survey, cause):
    assert cause in decide(rehearse(lines)[0], Adopt(survey)).cause


@given(st.sampled_from(DAY), st.data())
def test_checking_only_what_changed_finds_what_checking_everything_does(state, data):
    claims = dict(state.ledger.claims)
    if claims:
        holder, other = (data.draw(st.sampled_from(sorted(claims))) for _ in range(2))
        claims[holder] = evolve(claims[holder], track=claims[other].track)
        if data.draw(st.booleans()):
            del claims[holder]
    after = evolve(state, ledger=evolve(state.ledger, claims=claims))
    assert set(state_breaches(changed_part(state, after, small=0))) == set(state_breaches(after))
