import csv
import io
import re
from functools import cache

import pytest

from safeworking import InputError
from safeworking.console.classroom import handout
from safeworking.rules.catalogue import Rule
from safeworking.training.lesson import built_in, listing, load_lesson
from safeworking.training.marking import Assessment, Result
from safeworking.training.practice import Practice
from safeworking.training.without import require_playable, without_its_rule

lesson = cache(load_lesson)
DRILLS = [name for name, kind, _ in listing() if kind == "drill"]
each_lesson = pytest.mark.parametrize("name", built_in())


def play(name, seed, on_mistake):
    """A trainee who gets every sound call right, and meets each mistake in the given way."""
    practice = Practice(lesson(name), seed)
    while task := practice._task:
        practice.take(on_mistake(task) if task.mistake else task.line)
    practice.engine.close()
    return practice.marks


def test_there_are_enough_lessons_and_drills():
    assert len(built_in()) - len(DRILLS) >= 10 and len(DRILLS) >= 12


def test_the_lessons_between_them_teach_every_rule_that_comes_from_the_briefing():
    taught = {frame.rule for name in built_in() if name not in DRILLS for frame in lesson(name).frames}
    procedures = (
        "TRAIN_PAST AROUND_STILL_TRAIN SUPPLEMENTARY_CODE WRONG_DIRECTION PILOT DEPARTURE PAST_WORKSITES NO_RETURN"
    )
    procedures += " PROTECTION_DISTANCE ASSURANCES READBACK RESERVATION RESERVED_TRACK OWN_RESERVATION NO_GAP OVERDUE"
    assert {Rule[name] for name in procedures.split()} <= taught


@pytest.mark.parametrize("name", DRILLS)
def test_a_drill_names_its_report_says_what_is_invented_and_shows_what_its_rule_prevents(name):
    drill = lesson(name)
    assert re.match("ATSB|NTSB|TAIC", drill.title) and "are invented" in drill.frames[0].narration
    if "Desk stops it: no" in drill.frames[0].narration:
        with pytest.raises(InputError, match="names no rule"):
            without_its_rule(drill)
    else:
        found = without_its_rule(drill)
        assert found.outcome and sum(remark.startswith("the real desk") for _, remark in found.lines) == 1
        assert any(order.status == "in-force" for order in found.state.orders.values())


@each_lesson
def test_a_handout_is_one_page_with_every_step(name):
    page = handout(lesson(name))
    assert page.count('class="typed"') == len(lesson(name).frames) and "http" not in page and "src=" not in page
    assert page.count("<th>State</th>") >= sum(bool(frame.answer.state) for frame in lesson(name).frames)


@each_lesson
def test_a_trainee_who_challenges_every_mistake_gets_full_marks(name):
    marks = play(name, 3, lambda _: "again")
    assert marks and {mark.result for mark in marks} <= {Result.RIGHT, Result.CAUGHT}


@each_lesson
def test_every_mistake_entered_as_heard_is_refused_by_the_desk(name):
    marks = [mark for seed in (1, 2) for mark in play(name, seed, lambda task: task.mistake.line)]
    assert {mark.result for mark in marks if mark.mistake} <= {Result.AS_HEARD, Result.REFUSED}
    assert {mark.result for mark in marks if not mark.mistake} == {Result.RIGHT}


def test_a_seed_fixes_the_mistakes_and_all_four_kinds_occur():
    def mistakes(seed):
        return [mark.mistake for mark in play("cross", seed, lambda _: "again")]

    assert mistakes(1) == mistakes(1) != mistakes(2)
    seen = {each for seed in range(12) for each in mistakes(seed)}
    assert {"a misheard limit", "a swapped digit", "the wrong code", "a call before stopping"} <= seen


def test_entering_what_should_have_been_said_is_a_miss():
    marks = play("second-toa", 2, lambda task: task.line if task.frame.answer.ok else "again")
    assert Result.MISSED in {mark.result for mark in marks}
    assert "Rules to revisit: none" not in Assessment("T", "L", 2, marks).summary[-1]


def test_a_hint_costs_half_and_stopping_early_costs_the_rest():
    practice = Practice(lesson("cross"), 1)
    assert "Remember" in practice.take("hint").message
    practice.take(practice.take("hint").message.partition("Type: ")[2])
    practice.give_up()
    assert (practice.marks[0].earned, practice.marks[0].out_of) == (1, 2)
    assert len(practice.marks) == len(play("cross", 1, lambda _: "again"))
    assert {mark.result for mark in practice.marks[1:]} == {Result.NOT_REACHED}


def test_a_refusal_counts_even_if_the_trainee_then_gives_up():
    practice = Practice(lesson("train-order"), 1)
    assert not practice.take("authorise TO1").ok
    practice.give_up()
    summary = Assessment("T", "L", 1, practice.marks).summary
    assert "Steps that the desk had to refuse: 1." in summary and "Rules to revisit: known-party." in summary


def test_a_result_has_the_call_as_it_was_heard_and_what_the_trainee_entered():
    practice, heard = Practice(lesson("train-order"), 1), []
    while task := practice._task:
        heard.append(practice.heard().words)
        practice.take("again" if task.mistake else task.line)
    assessment = Assessment("T", "L", 1, practice.marks)
    rows = list(csv.DictReader(io.StringIO(assessment.as_csv())))
    assert [row["call"].partition(": ")[2] for row in rows] == heard
    assert {row["entered"] for row in rows if row["mistake"]} == {"again"}
    assert rows[0]["entered"].startswith("train 8831") and "@TO1" not in assessment.as_html()


def test_a_result_keeps_text_as_text():
    assessment = Assessment("=cmd()<b>", "L", 1, play("second-toa", 1, lambda _: "again"))
    rows = list(csv.DictReader(io.StringIO(assessment.as_csv())))
    assert {row["trainee"] for row in rows} == {"'=cmd()<b>"} and len(rows) == len(assessment.marks)
    assert "=cmd()&lt;b&gt;" in assessment.as_html() and "(100%)" in assessment.as_html()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("order 1 to Molng main", "Did you mean Molong?"),
        ("ordr 1 to Molong main", "Did you mean order?"),
        ("# Radio: nobody speaks", "SPEAKER: WORDS"),
        ("# Then: grant TO1", "needs a '# Without: RULE'"),
        ("# Then: grant TO9\n# Without: overlap\norder 1 to Molong main", "There is no TO9"),
        ("# Without: nonsense\norder 1 to Borenore => refused", "There is no rule"),
    ],
)
def test_a_faulty_lesson_gets_its_file_line_and_cause(tmp_path, line, cause):
    (tmp_path / "mine.sw").write_text(f"# Mine\ntrain 1 length 9 loco 2 at Borenore\n{line}\n")
    with pytest.raises(InputError) as raised:
        require_playable(load_lesson(str(tmp_path / "mine.sw")))
    assert "mine.sw:3: " in str(raised.value) and cause in str(raised.value)
