"""Each kind's table is what the kernel runs, and all that it checks."""

import pytest
from attrs import fields

from safeworking.desk import deciding
from safeworking.language.machines import KIND_NAMES, steps_of
from safeworking.language.progress import progress
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.apply import apply_all
from safeworking.rules.authorities.machines import MACHINES, step_for
from safeworking.rules.catalogue import Effect, Rule
from safeworking.rules.decide import _RULINGS, decide
from safeworking.rules.events import Advanced, Event
from safeworking.rules.procedure.machine import REQUESTED
from safeworking.rules.records import authorities
from safeworking.rules.records.lifecycle import NEXT_STATUS, Status
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import PlaceError
from safeworking.verification.knockouts import machines_without
from tests.support import SCENARIOS, command, rehearse

GUARDS = {guard.name: guard for each in MACHINES.values() for step in steps_of(each) for guard in step.guards}
WORK_TRAIN = """
    train 101 length 300 loco 81 at Birch
    toa PO-1 from km 22 to km 26 until 07:00 worksite 23 24
    grant TOA1
    work 101 from Birch to km 28 with TOA1 code @TOA1.supplementary pilot PO-1
"""
pytestmark = pytest.mark.xdist_group("machines")


@pytest.fixture(scope="module")
def steps_tried():
    """Every step that a scenario puts to a machine: the state, the command, the step, and what came of it."""
    tried = []

    def watching(state, asked):
        outcome = decide(state, asked)
        if type(asked) not in _RULINGS:
            try:
                tried.append((state, asked, step_for(state, asked), outcome))
            except Refused as stop:
                assert stop.refusal.rule in (Rule.KNOWN_PARTY, Rule.LIFECYCLE, Rule.APPLICABLE)
        return outcome

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(deciding, "decide", watching)
        for path in SCENARIOS:
            assert not any(each.failure for each in Rehearsal(read_script(path)).run())
    return tried


def first_objection(state, asked, step):
    request = step.request(state, asked)
    for guard in step.guards:
        try:
            finding = guard.check(request)
        except (Refused, PlaceError) as stop:
            assert guard.is_essential, guard.name
            finding = getattr(stop, "refusal", stop)
        if finding:
            return guard, finding
    return None, list(filter(None, request.events()))


def test_every_refusal_comes_from_a_guard_that_declares_its_rule_and_every_guard_objects(steps_tried):
    objected = set()
    for state, asked, step, outcome in steps_tried:
        guard, finding = first_objection(state, asked, step)
        if guard is None:
            assert all(isinstance(each, Event) for each in finding) and not isinstance(outcome, Refusal)
        elif isinstance(outcome, Refusal):
            assert outcome.rule in guard.rules, guard.name
        objected.add(guard and guard.name)
    assert not GUARDS.keys() - objected, " ".join(GUARDS.keys() - objected)


def test_each_step_leads_where_its_table_says(steps_tried):
    moved = set()
    for state, asked, step, outcome in steps_tried:
        if step.trigger == "compile" or first_objection(state, asked, step)[0]:
            continue
        was, after = state.live(asked.id), apply_all(state, outcome)
        if (now := after.live(asked.id)) is None:
            assert NEXT_STATUS[was.status, step.trigger] is step.to and Advanced(was.id, step.trigger) in outcome
            continue
        assert now.status is (step.to or was.status)
        for handshake in MACHINES[was.use].handshakes:
            stage = handshake.stage(state, was)
            assert handshake.stage(after, now) is handshake.moves.get((stage, step.trigger), stage)
            moved |= {handshake.name} if handshake.stage(after, now) is not stage else set()
    assert moved == {"pilot", "departure", "handover", "deadline"}


@pytest.mark.parametrize("use", MACHINES)
def test_every_kind_has_the_six_public_states_and_the_moves_that_replay_follows(use):
    moves = {key: step.to for key, step in MACHINES[use].steps.items() if step.to}
    assert moves == {(REQUESTED, "compile"): Status.COMPILED, **NEXT_STATUS}


def test_only_rules_about_trains_the_desk_or_the_territory_are_outside_the_machines():
    in_a_machine = {rule for guard in GUARDS.values() for rule in guard.rules}
    outside = {rule.id for rule in Rule if rule.effect is Effect.REFUSES and rule not in in_a_machine}
    of_trains = {"new-number", "enter-on-road", "fits-road", "leave-at-boundary", "front-portion", "known-number"}
    assert outside == {*of_trains, "clear-way", "current-summary", "undisturbed"}


@pytest.mark.parametrize("name", GUARDS)
def test_a_guard_gives_its_reason_and_the_source_of_its_rule(name):
    guard = GUARDS[name]
    reason, _, cited = guard.reason.removesuffix(").").partition(" (")
    assert len(reason.split()) > 5
    assert set(cited.split(", ")) & {source for rule in guard.rules for source in rule.source.split(", ")}


def test_taking_a_rule_out_removes_its_guards_from_the_table_and_no_others():
    whole, less = MACHINES[Use.SPECIAL_ORDER], machines_without(frozenset({Rule.STATIONARY}))[Use.SPECIAL_ORDER]
    gone = {
        (key[1], guard.name) for key in whole.steps for guard in {*whole.steps[key].guards} - {*less.steps[key].guards}
    }
    assert gone == {("fulfil", "stationary"), ("cancel", "stationary")}


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("reason", "SpecialOrder"),
        ("pilotage", "SpecialOrder WorkTrainOrder"),
        ("assisting", "SpecialOrder WorkTrainOrder ShuntOrder"),
        ("yard", "ShuntOrder"),
        ("after", "TrainOrder"),
        ("behind", "Toa"),
        ("timing", "Toa Lpa Twa"),
    ],
)
def test_a_kind_carries_only_its_own_fields(name, kinds):
    every = ("TrainOrder", "SpecialOrder", "WorkTrainOrder", "ShuntOrder", "Toa", "Lpa", "Twa")
    assert [each for each in every if hasattr(fields(getattr(authorities, each)), name)] == kinds.split()


def shown(lines, id):
    state, _ = rehearse(WORK_TRAIN + lines)
    return dict(progress(state, id, state.live(id).status))


def test_a_work_train_is_piloted_released_and_cleared_to_depart():
    release = "grant WTO1\nrelease WTO1 rear km 25 toward km 28 loco 81 complete not-returning\n"
    stages = [shown(lines, "WTO1")["Handshakes"] for lines in ("", release, release + "depart WTO1")]
    assert stages == [
        "piloted; kept in the work; not being handed over",
        "pilot released; kept in the work; not being handed over",
        "pilot released; cleared to depart; not being handed over",
    ]


def test_a_toa_is_shared_overdue_and_being_handed_over():
    later = "cancel WTO1 told\ntime 07:30 => alarm OVERDUE\nhandover TOA1 to PO-2 code @TOA1.security"
    assert shown("", "TOA1")["Handshakes"] == "shared; in time; not being handed over"
    assert shown(later, "TOA1")["Handshakes"] == "not shared; overdue; being handed over"
    assert shown(later, "TOA1")["Before readback"] == "readback matches"


def test_the_guards_before_the_next_step_are_shown_with_those_that_are_not_yet_met():
    rows = shown("", "WTO1")
    assert rows["State"] == "[compiled] > issued > read-back > in-force > fulfilled"
    assert rows["Before issue"].endswith("areas agreed, assurances given") and rows["Not yet met"] == "assurances given"
    assert "Not yet met" not in shown("assure WTO1 communication obstructions advised can arrangements", "WTO1")
    assert list(shown("grant WTO1", "WTO1"))[2:] == ["Before depart", "Before fulfil"]


@pytest.mark.parametrize("format", ["text", "mermaid"])
@pytest.mark.parametrize("kind", KIND_NAMES)
def test_the_command_draws_every_guard_of_the_live_table_in_order(kind, format):
    done = command("machine", kind, "--format", format)
    drawn, at = " ".join(done.stdout.replace("<i>", "").split()), 0
    for step in steps_of(MACHINES[KIND_NAMES[kind]]):
        at = drawn.index(step.trigger, at)
        for guard in step.guards:
            at = drawn.index(
                f"[{', '.join(rule.id for rule in guard.rules)}]", drawn.lower().index(guard.name.replace("_", " "), at)
            )
    assert done.returncode == 0 and at


def test_the_command_draws_every_kind_by_default_and_names_a_wrong_one():
    assert all(f"{use}\n===" in command("machine").stdout for use in MACHINES)
    assert command("machine", "--format", "mermaid").stdout.count("```mermaid") == len(KIND_NAMES)
    for arguments, words in ((["special"], "special-order"), (["toa", "--format", "svg"], "not text or mermaid")):
        done = command("machine", *arguments)
        assert done.returncode == 2 and words in done.stderr
