import io
from datetime import UTC, datetime, timedelta
from threading import Lock

import pytest
from rich.console import Console

from safeworking.console import keyboard
from safeworking.console.session import Session
from safeworking.desk.engine import Engine
from safeworking.language.usage import USAGE, VIEWS
from safeworking.officer.post import Post
from safeworking.territory.loading import load_survey
from tests.support import VALLEY

TRAIN = "train 101 length 400 loco 81 at Birch"


def session(survey=VALLEY.survey, width=80):
    return Session(Post(Engine(None, survey, "NCO")), Console(file=io.StringIO(), width=width))


def screen(*lines, **options):
    """What the last line draws."""
    desk = session(**options)
    for line in lines:
        desk.console.file = io.StringIO()
        desk.take(line)
    desk.engine.close()
    return desk.console.file.getvalue()


def test_the_diagram_shows_who_holds_what():
    drawn = screen(
        TRAIN,
        "train 202 length 400 loco 42 at Cedar main",
        "order 101 to Cedar loop",
        "toa PO-1 from Cedar to Damson until 12:00",
        "diagram",
    )
    assert [line.rstrip() for line in drawn.splitlines()[:6]] == [
        "Valley line  ← Up   Down →",
        "      Birch               Cedar                  Damson",
        "     20.000          30.000 junction         40.000 junction",
        "                      ╭┄┄┄┄TO1┄┄┄┄╮           ╭───────────╮",
        "⋯ ─[■101 TO1■]┄TO1┄┄[┄┴■■■■202■■■■┴─]───────[─┴───────────┴─]─ ⋯",
        "                                     ▲TOA1┄",
    ]


@pytest.mark.parametrize("width", [60, 80, 160])
def test_the_whole_railway_fits_the_terminal(width):
    survey, _ = load_survey("central-west")
    drawn = screen("diagram all", survey=survey, width=width)
    assert max(map(len, drawn.splitlines())) <= width and "…" not in drawn
    assert all(entry.name in drawn for line in survey.lines for entry in line.entries)


def test_the_board_shows_authorities_trains_restrictions_and_standing_alarms():
    restrict = 'restrict km 22 to km 23 speed 20 reason "heat"'
    drawn = screen(TRAIN, "order 101 to Cedar loop", restrict, "disabled 101 at Birch", "board", width=140)
    for text in ("Birch main to Cedar loop", "DISABLED at Birch", "20 km/h", "ALARM RESTRICTION_NOT_ADVISED"):
        assert text in drawn


def test_show_gives_the_form_without_codes():
    drawn = screen(TRAIN, "order 101 to Cedar loop", "issue TO1", "show to1")
    assert "CNRF 009" in drawn and "code" not in drawn.lower()


@pytest.mark.parametrize("verb", [*USAGE, *VIEWS])
def test_help_covers_every_command(verb):
    assert f"\n{verb} " in screen("help") and "Example" in screen(f"help {verb}")


@pytest.mark.parametrize(
    ("line", "hint"),
    [("order 101 to Ceder main", "Cedar"), ("order 1011 to Fir", "101"), ("bord", "board"), ("diagram Brich", "Birch")],
)
def test_a_mistyped_name_gets_a_suggestion(line, hint):
    assert f"Did you mean {hint}?" in screen(TRAIN, line, width=200)


@pytest.mark.parametrize("last", ["issue TOA1", "show TOA1", "board", "toa X from km 22 to km 23 until 12:00"])
def test_users_text_stays_text(last):
    name = "[/b]:fire:\x1b[2J\u202e"
    drawn = screen(f'toa "{name}" from Birch to Cedar until 12:00', last, width=200)
    assert r"[/b]:fire:\x1b[2J\u202e" in drawn and "\x1b" not in drawn


def test_an_overdue_alarm_does_not_wait_for_a_command():
    class OneRound:
        rounds = iter([False, True])

        def wait(self, _):
            return next(self.rounds)

    desk = session()
    desk.take("toa PO-1 from Birch to Cedar until 12:00")
    desk.engine.clock = lambda: datetime.now(UTC) + timedelta(days=2)
    keyboard._watch(desk, OneRound(), Lock())
    assert "ALARM OVERDUE" in desk.console.file.getvalue()
    desk.engine.close()


def test_tab_completes_names_as_they_must_be_typed():
    desk = session()
    assert keyboard.completions(desk.engine.state, "el") == ["Elm-Flat "]
    desk.engine.close()
