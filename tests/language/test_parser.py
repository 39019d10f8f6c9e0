from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from safeworking import Desk
from safeworking.language.parser import parse
from safeworking.language.usage import KEYWORDS, USAGE
from safeworking.language.words import MAX_LINE, Unreadable, split
from safeworking.rules.commands import CompileTrainOrder
from safeworking.territory.places import Km, Named, Part
from tests.support import VALLEY_FILE


def read(line):
    return parse(split(line), datetime(2026, 1, 1, tzinfo=UTC))


@pytest.mark.parametrize("verb", USAGE)
def test_each_example_is_a_command(verb):
    assert USAGE[verb].example.startswith(verb) and read(USAGE[verb].example)


@pytest.mark.parametrize(
    "line",
    [
        'order 1a to "Elm Flat" loop via km 12.5',
        "ORDER 1A VIA KM12.500 TO \u201cElm Flat\u201d LOOP  # a comment",
        "\ufefforder\t1a\u00a0to \u2018Elm Flat\u2019 loop via km 12.5\r",
    ],
)
def test_case_quotes_spacing_and_clause_order_do_not_matter(line):
    assert read(line) == CompileTrainOrder("1A", Named("Elm Flat", Part.LOOP), (Km(12500),))


def test_values_may_be_typed_as_they_are_spoken():
    assert read("toa P from A to B until 0930") == read("toa P from A to B until 9:30")
    assert read("train 1 length 640m loco 2 at A").length == 640


def test_quoted_text_is_never_a_keyword_or_a_comment():
    assert read('special 1 from A to B reason "it\'s #2, code red => stop"').reason == "it's #2, code red => stop"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("ordr 1 to A", "Did you mean order?"),
        ("fulfil TO1 code 167 039", "no spaces"),
        ("order 1", "needs 'to'"),
        ("order 1 to", "Expected a place"),
        ("order 1 to A to B", "given twice"),
        ("order 1 to Elm Flat main", "quoted or hyphenated"),
        ('order 1 to "Elm', "not closed"),
        ("order 1 to km 1e3", "a km such as"),
        ("order 1 to km nan", "a km such as"),
        ("order 1 to km 350,2", "a km such as"),
        ("order 1 to km 1.0005", "whole metres"),
        ("train TO1 length 1 loco 1 at A", "an authority's number"),
        ("train 1 length 0 loco 1 at A", "from 1 to"),
        ("train 1 length \u0663 loco 1 at A", "from 1 to"),
        ("toa P from A to B until 24:00", "24-hour time"),
        ("fulfil TO1 stationery", "Did you mean stationary?"),
        ("cancel SO1 unstarted finished", "cannot be both"),
        ("assure SO1 comunication", "Did you mean communication?"),
        ("grant TO1", "only in scenarios"),
        ("time 12:00", "only in scenarios"),
        pytest.param("x" * (MAX_LINE + 1), "limit of 4,000", id="long"),
    ],
)
def test_an_unreadable_line_says_why(line, cause):
    with pytest.raises(Unreadable) as raised:
        read(line)
    assert cause in str(raised.value)


VALUES = ["101", "TO1", "TOA1", "TSR1", "Birch", "Cedar", "25", "12:00", '"', "-1", "9" * 30]
noise = st.lists(st.sampled_from(sorted(KEYWORDS) + VALUES) | st.text(max_size=5), max_size=9)


@settings(max_examples=400)
@given(st.sampled_from(sorted(USAGE)), noise)
def test_a_mistyped_line_is_answered_and_changes_nothing(verb, words):
    with Desk(territory=VALLEY_FILE) as desk:
        desk.execute("train 101 length 400 loco 81 at Birch")
        desk.execute("order 101 to Cedar main")
        before = desk._engine.state
        answer = desk.execute(" ".join([verb, *words]))
        assert answer.code != "FAULT"
        assert answer.ok or desk._engine.state == before
