"""A line means the same however it comes in."""

import json
import sys

import pytest

from safeworking import Desk, InputError
from safeworking.language.usage import ADVICE, VIEWS
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import parse_script
from safeworking.training.lesson import load_lesson
from safeworking.training.practice import Practice
from tests.support import ROOT, SPECS, VALLEY_FILE, cli, rehearse
from tests.test_layers import imports

LINES = [
    "train 101 length 950 loco 81 at Alder main",
    "train 202 length 950 loco 42 at Elm-Flat main",
    "order 202 to Damson main",
    "order 101 to Birch",
    "follow 101",
    "admit 303",
    "due 101 06:30",
    "prefer 101 over 202",
    'because TO1 "crew hours"',
]


def test_a_program_a_pipe_and_a_scenario_get_the_same_answers(tmp_path):
    with Desk(territory=VALLEY_FILE) as desk:
        answers = [desk.execute(line) for line in LINES]
    piped = cli("desk", "--json", "--territory", VALLEY_FILE, "--journal", tmp_path / "j", stdin="\n".join(LINES))
    expected = ["", "", "", " => warning", *[" => refused UNKNOWN"] * 5]
    _, rehearsed = rehearse("\n".join(map(str.__add__, LINES, expected)))

    def gist(ok, code, message):
        return ok, code, message.partition(" is published for ")[0]

    gists = [gist(each.ok, each.code, each.message) for each in answers]
    assert gists == [
        gist(each["ok"], each.get("code"), each["message"]) for each in map(json.loads, piped.stdout.splitlines())
    ]
    assert gists == [gist(each.ok, each.code, each.message) for each in rehearsed]
    assert "WARNING: This could lock the line" in answers[3].message
    assert {line.split()[0] for line in LINES} >= set(ADVICE)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("board", "Authorities: TO1 for 101, compiled: Birch main to Cedar loop"),
        ("diagram", "TO1: everything from Birch main to Cedar loop"),
        ("diagram Gum", "No track is held."),
        ("show TO1", "State: [compiled] > issued"),
        ("print TO1", "training-form-to1.html"),
        ("locations", "Cedar: km 30.000 on Valley, with a loop of 800 m"),
        ("help", "follow: Compile the order"),
        ("help order", "order TRAIN to PLACE"),
        ("outlook", "No plan is published"),
    ],
)
def test_a_program_has_each_view_in_plain_words(line, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with Desk(territory=VALLEY_FILE) as desk:
        assert desk.execute("train 101 length 400 loco 81 at Birch").ok and desk.execute("order 101 to Cedar loop").ok
        answer = desk.execute(line)
    assert words in answer.message and answer.ok == (line != "outlook")
    assert bool(answer.form) == line.startswith("show") and line.split()[0] in VIEWS


def test_the_outlook_in_plain_words_offers_the_order_that_follow_compiles():
    rehearsal = Rehearsal(parse_script("territory valley.toml\nplan valley-timetable.csv\ntime 06:15", "test", SPECS))
    for step in rehearsal.script.steps:
        rehearsal.take(step)
    outlook, followed = rehearsal.post.answer("outlook"), rehearsal.post.answer("follow 202")
    assert "order 202 to " in outlook.message
    assert followed.id == "TO1" and followed.message.startswith("Train 202 stands at Elm Flat main. TO1 is compiled")


def test_only_a_console_is_closed_by_quit():
    with Desk() as desk:
        assert [desk.execute(line).code for line in ("quit", "", "board")] == ["SYNTAX", "SYNTAX", None]


def test_a_scenario_that_expects_a_warning_fails_without_one():
    with pytest.raises(AssertionError, match="expected a warning, but it was accepted"):
        rehearse("train 101 length 400 loco 81 at Birch\norder 101 to Cedar loop => warning")


def test_a_scenario_checks_a_view_only_when_it_says_what_to_expect():
    rehearse("show TO9\nshow TO9 => refused UNKNOWN")
    with pytest.raises(AssertionError, match="expected refused, but it was accepted"):
        rehearse("board => refused")


def test_an_amendment_that_changes_nothing_is_not_taken_for_a_report():
    answer = rehearse("train 101 length 400 loco 81 at Birch\namend 101 length 400")[1][-1]
    assert answer.message == "Train 101 is now 400 m long, behind locomotive 81."


def test_a_lesson_shows_that_a_failure_makes_cancelling_the_next_step():
    failed = next(frame for frame in load_lesson("recovery").frames if frame.line.startswith("disabled"))
    assert "stationary" in dict(failed.progress)["Before cancel"]


def test_a_scenarios_advice_and_paperwork_are_checked_before_any_line_is_run():
    with pytest.raises(InputError) as raised:
        parse_script("due 101 soon\nplan nowhere.csv\nconsist\nplan example => warning", "day.sw", SPECS)
    assert [fault.split(" ")[0] for fault in raised.value.faults] == [f"day.sw:{number}:" for number in (1, 2, 3, 4)]


def test_a_lesson_can_follow_the_plan_and_be_practised():
    lesson = load_lesson(str(SPECS / "following-the-plan.sw"))
    followed = next(frame for frame in lesson.frames if frame.line == "follow 101" and frame.answer.ok)
    assert dict(followed.progress)["Before issue"].startswith("train not disabled, track not closed")
    practice = Practice(lesson, seed=1)
    while not practice.finished:
        practice.take("skip")
    assert practice.engine.status("TO1") == "in-force"


def test_the_officers_layer_draws_nothing():
    used = {name.split(".")[0] for path in (ROOT / "safeworking" / "officer").rglob("*.py") for name in imports(path)}
    assert used - sys.stdlib_module_names == {"attrs", "safeworking"}
