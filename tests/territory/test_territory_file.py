import pytest

from safeworking import InputError
from safeworking.territory.layout import lay_out
from safeworking.territory.loading import BUILT_IN, load_survey
from safeworking.territory.toml_file import read_toml, write_toml
from safeworking.territory.track import Road, Span
from tests.support import VALLEY, VALLEY_FILE


def faults(*entries, more=""):
    text = f'name = "T"\n[[line]]\nname = "L"\nlocations = [{", ".join(entries)}]\n{more}'
    with pytest.raises(InputError) as raised:
        read_toml(text, "t.toml")
    return raised.value.faults


def test_default_yards_and_centred_roads():
    assert VALLEY.locations["birch"].elements == (Span("Valley", 19500, 20500, Road.MAIN),)
    assert VALLEY.locations["cedar"].elements == (
        Span("Valley", 29300, 29600),
        Span("Valley", 29600, 30400, Road.MAIN),
        Span("Valley", 29600, 30400, Road.LOOP),
        Span("Valley", 30400, 30700),
    )


def test_a_second_line_starts_at_the_board_that_it_leaves_from():
    assert VALLEY.lines["ridge"].sections[0] == Span("Ridge", 40600, 47500)
    assert VALLEY.lines["quarry"].sections == (Span("Quarry", 100700, 109500),)


def test_an_odd_loop_keeps_its_length_and_a_line_may_start_at_zero():
    text = 'name="T"\n[[line]]\nname="L"\nlocations=[{name="A",km=0,loop=931},{name="B",km=5}]'
    assert lay_out(read_toml(text, "t")).locations["a"].roads[0] == Span("L", -465, 466, Road.MAIN)


def test_every_fault_is_listed_with_its_file_and_entry():
    found = faults(
        '{name="A", km=10}',
        '{name="B", km=5}',
        '{name="C", km=20, yard=[19, 21], loop=2500}',
        '{name="D", km=21.2}',
        '{name="a", km=30}',
        '{name="E", km=40, lop=500}',
        '{name="F", km="50"}',
        more='[[line]]\nname="M"\nlocations=[{name="Cc", km=0, joins="down"}, {name="D", km=9}]',
    )
    expected = [
        ("entry 2 'B'", "out of order"),
        ("entry 3 'C'", "longer than its yard"),
        ("entry 4 'D'", "overlaps"),
        ("entry 5 'a'", "duplicate name"),
        ("entry 6 'E'", "Did you mean loop?"),
        ("entry 7 'F'", "without quotes"),
        ("line 'M', entry 1 'Cc'", "unknown junction"),
        ("line 'M', entry 2 'D'", "If it is a junction"),
    ]
    assert len(found) == len(expected) and all(fault.startswith("t.toml: ") for fault in found)
    for entry, cause in expected:
        assert any(entry in fault and cause in fault for fault in found), (entry, cause)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('{name="B", km=nan}', "within 20,000 km"),
        ('{name="B", km=1e999999}', "within 20,000 km"),
        ('{name="B", km=20.0005}', "whole metres"),
        ('{name="B", km=true}', "must be a number"),
        ('{name="B"}', "km is missing"),
        ("{km=20}", "name is missing"),
        ('{name="B", km=20, loop=0}', "whole metres from 1"),
        ('{name="B", km=20, loop=1.2}', "whole metres from 1"),
        ('{name="B", km=20, yard=[21, 19]}', "the lower first"),
        ('{name="B", km=20, yard=[21, 22]}', "outside its yard"),
        ('{name="B", km=20, yard=[19.5, 20.5], loop=1000}', "a throat at each end"),
        ('{name="B", km=11}', "overlaps or touches"),
        ('{name="B", km=20, boundary="yes"}', "true or false"),
        ('{name="B", km=20, joins="left"}', "up or down"),
        ('{name="security", km=20}', "a word other than"),
        ('{name="B\\u001b[2J", km=20}', "printable"),
    ],
)
def test_a_bad_entry_names_its_cause(entry, cause):
    [fault] = faults('{name="A", km=10}', entry)
    assert "entry 2" in fault and cause in fault and "\x1b" not in fault


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no lines"),
        ("name = ", "not valid TOML"),
        ("a = " + "[" * 5000, "not valid TOML"),
        ('name="T"\nline=3', "list of tables"),
        ('name="T"\ntimezone="Australia/Sidney"', "Did you mean Australia/Sydney"),
        ('name="T"\ntimezone="../../etc/passwd"', "unknown timezone"),
    ],
    ids=range(6),
)
def test_a_bad_file_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_toml(text, "t.toml")


def test_curly_quotes_are_read_as_straight_ones():
    text = VALLEY_FILE.read_text()
    assert read_toml(text.replace('= "', "= \u201c").replace('"', "\u201d"), "t") == VALLEY.survey


@pytest.mark.parametrize("name", BUILT_IN)
def test_what_is_written_reads_back(name):
    survey, _ = load_survey(name)
    assert write_toml(read_toml(write_toml(survey), "t")) == write_toml(survey)
    assert read_toml(write_toml(survey), "t") == survey


def test_a_mistyped_built_in_name_gets_a_suggestion():
    with pytest.raises(InputError, match="Did you mean central-west"):
        load_survey("central-wset")
