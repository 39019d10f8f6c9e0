from random import Random

import pytest

from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.catalogue import Rule
from safeworking.rules.procedure import compiling, readback, rear_reports
from safeworking.rules.refusal import Refusal
from safeworking.rules.trains import establishing
from safeworking.rules.whereabouts import reading
from safeworking.verification.checks import checked_desk
from safeworking.verification.claims import PHYSICAL, Breach, SafetyClaim, Sometimes
from safeworking.verification.counterexample import retold, save
from safeworking.verification.results import Ending, Evidence, Move
from safeworking.verification.search import scopes
from safeworking.verification.search.explorer import Explorer
from safeworking.verification.search.folded_desk import FoldedDesk
from safeworking.verification.search.running import knock_out, search
from safeworking.verification.search.windows import windows
from tests.support import VALLEY

ALL = 10**7
NO = Refusal(Rule.LIFECYCLE, "No.", "", (), "")


def test_exhausted_and_stopped_at_a_bound_are_different_results():
    whole, part = search(scopes.MISHEARD, ALL), search(scopes.MISHEARD, 100)
    assert (whole.ending, part.ending) == (Ending.EXHAUSTED, Ending.BOUNDED)
    assert Evidence(1, "", searches=(whole,)).shortfalls == []
    assert "stopped at a bound" in Evidence(1, "", searches=(part,)).shortfalls[0]
    assert Evidence(1, "", searches=(whole, part)).exhausted_states == whole.states


def test_a_desk_that_refuses_everything_fails(monkeypatch):
    monkeypatch.setattr(checked_desk, "decide", lambda *_: NO)
    result = search(scopes.CROSS, ALL)
    shortfalls = Evidence(1, "", searches=(result,), expected=tuple(Sometimes)).shortfalls
    assert result.ending is Ending.EXHAUSTED and len(shortfalls) > len(Sometimes)


def forgetful_refusal(state, *_):
    state.trains.clear()
    return NO


BROKEN = {
    SafetyClaim.HELD: (reading, "lying", lambda _, place, *__: (place.span,), scopes.CROSS),
    SafetyClaim.READ_BACK: (readback, "_differences", lambda *_: (), scopes.MISHEARD),
    SafetyClaim.EVIDENCE: (rear_reports, "quoted", lambda *_: True, scopes.PROCEDURE),
    SafetyClaim.NO_FAULT: (rear_reports, "clearances", lambda *_: 1 / 0, scopes.CROSS),
    SafetyClaim.NO_DEAD_END: (establishing, "require_stationary", lambda *_: NO, scopes.MISREPORTED),
    SafetyClaim.REPLAY: (checked_desk, "write_events", lambda _: "[]", scopes.CROSS),
    SafetyClaim.REFUSAL_INERT: (compiling, "require_exclusive", forgetful_refusal, scopes.MISHEARD),
}


@pytest.mark.parametrize("claim", BROKEN, ids=lambda claim: claim.id)
def test_a_broken_kernel_is_caught(claim, monkeypatch):
    module, name, broken, scope = BROKEN[claim]
    monkeypatch.setattr(module, name, broken)
    explorer = Explorer(FoldedDesk(scope))
    while not explorer.finished:
        explorer.deepen(ALL)
    assert explorer.trace.breach.claim is claim


@pytest.mark.parametrize(
    ("rule", "scope", "claim"),
    [
        (Rule.READBACK, scopes.MISHEARD, SafetyClaim.NO_COLLISION),
        (Rule.STATIONARY, scopes.CROSS, SafetyClaim.NO_COLLISION),
        (Rule.KEEPS_COVER, scopes.CROSS, SafetyClaim.NO_COLLISION),
        (Rule.KEEP_AHEAD, scopes.BEHIND, SafetyClaim.SAFE_WORKSITE),
        (Rule.TRAIN_PAST, scopes.BEHIND, SafetyClaim.SAFE_WORKSITE),
    ],
    ids=lambda value: getattr(value, "id", ""),
)
def test_the_physical_world_alone_notices_a_missing_rule(rule, scope, claim):
    explorer = Explorer(FoldedDesk(scope), frozenset({rule}), PHYSICAL)
    while not explorer.finished:
        explorer.deepen(ALL)
    assert explorer.trace.breach.claim is claim


def test_the_counterexample_is_a_shortest_one_and_its_scenario_runs(tmp_path):
    found = knock_out(frozenset({Rule.READBACK}), [scopes.MISHEARD], ALL).counterexample
    assert [move.text.split()[0] for move in found.moves] == ["train", "order", "issue", "readback"]
    assert found.moves[-1].shipped == "refused READBACK_MISMATCH"
    outcomes = list(Rehearsal(read_script(save(found, tmp_path, "found"))).run())
    assert [outcome.failure for outcome in outcomes] == [None] * 4


def test_saving_never_writes_over_another_file(tmp_path):
    found = knock_out(frozenset({Rule.READBACK}), [scopes.MISHEARD], ALL).counterexample
    (tmp_path / "found.sw").write_text("mine")
    assert save(found, tmp_path, "found") == save(found, tmp_path, "found") == tmp_path / "found-2.sw"
    assert (tmp_path / "found.sw").read_text() == "mine"


@pytest.mark.parametrize("scope", scopes.DEFAULT_SCOPES, ids=lambda scope: scope.name)
def test_folding_loses_nothing_that_a_real_desk_depends_on(scope, tmp_path):
    """A long walk of the folded search, with real numbers and random codes, is accepted line for line."""
    explorer, random = Explorer(FoldedDesk(scope)), Random(1)
    here, moves = explorer.start, []
    while len(moves) < 300 and (options := list(explorer.successors(here))):
        text, edge, here = random.choice(options)
        moves.append(Move(text, edge is not None))
    story = retold(scope.name, scope.survey, moves, Breach(SafetyClaim.HELD, ""), frozenset(), explorer.desk.slots)
    assert not any(move.shipped.startswith("refused") for move in story.moves)
    assert [each.failure for each in Rehearsal(read_script(save(story, tmp_path, "walk"))).run() if each.failure] == []


def test_windows_take_in_every_section_and_each_way_through_a_junction():
    names = [window.name for window in windows(VALLEY.survey)]
    assert {"Cedar / Damson / Fir", "Cedar / Damson / Elm Flat", "Elm Flat / Damson / Fir"} <= set(names)
    assert {name for window in names for name in window.split(" / ")} == {
        each.name for each in VALLEY.locations.values()
    }
