"""The second statement of the rules agrees with every Valley scenario whose commands it knows."""

import re
import tomllib
from pathlib import Path

import pytest

from safeworking.verification.model import Model, Verdict
from safeworking.verification.model.railway import Metres

SCENARIOS = Path(__file__).parents[2] / "specs" / "scenarios"
VALLEY = tomllib.loads((SCENARIOS / "valley.toml").read_text(encoding="utf-8"))
# Clauses that the model does not know, of commands that it does.
UNKNOWN_CLAUSE = re.compile(r"\b(coupled?|wrong-direction|from veh\d+)\b", re.IGNORECASE)


def commands(path: Path) -> list[tuple[int, str, str]]:
    """Each command, with its line number and what is expected of it."""
    lines = (line.partition("#")[0].partition("=>") for line in path.read_text("utf-8").splitlines())
    return [
        (number, command, expectation)
        for number, (command, _, expectation) in enumerate(lines, 1)
        if command.strip() and command.split()[0] not in ("territory", "expect")
    ]


def is_known(command: str) -> bool:
    return hasattr(Model, f"do_{command.split()[0].lower()}") and not UNKNOWN_CLAUSE.search(command)


ON_VALLEY = [path for path in sorted(SCENARIOS.glob("*.sw")) if "territory valley.toml" in path.read_text("utf-8")]
KNOWN = [path for path in ON_VALLEY if all(is_known(command) for _, command, _ in commands(path))]


def test_most_scenarios_are_known() -> None:
    assert len(KNOWN) >= 31


@pytest.mark.parametrize("path", KNOWN, ids=lambda path: path.stem)
def test_each_line_goes_as_written(path: Path) -> None:
    model = Model(VALLEY)
    for number, command, expectation in commands(path):
        verdict = model.submit(command)
        where = f"{path.name}:{number}: {command}: {verdict}"
        match expectation.split():
            case ["refused", *code]:
                assert verdict.refusals and verdict.refusals >= set(code), where
            case ["alarm", *code]:
                assert verdict.alarms and verdict.alarms >= set(code), where
            case _:
                assert verdict == Verdict(), where


def test_track_is_measured_on_the_line_that_describes_it() -> None:
    model = Model(VALLEY)
    for line in (
        "train 101 length 1200 loco 81 at Alder main",
        "toa PO-1 from km 35 to km 103 until 12:00",
        "position 101 at km 12",
    ):
        assert not model.submit(line).refusals
    assert model.held() == {
        "101": {("Valley", 9200, 9500, "all"), ("Valley", 9500, 10500, "main")},
        "TOA1": {("Valley", 29300, 35000, "all"), ("Quarry", 100700, 103000, "all")},
    }
    beyond = {("Valley", 10500, 10800, "all"), ("Valley", 10800, 19500, "all")}
    assert model.closed() == {("Valley", 9500, 10500, "loop"), *beyond}


RESCUE = (
    "train 101 length 400 loco 81 at Birch",
    "disabled 101 at Birch",
    "train 901 length 20 loco 48 at Cedar loop",
    "special 901 from Cedar loop to Birch assist 101 reason failed",
    "grant SO1",
)
BIRCH, SECTION = ("Valley", 19500, 20500, "main"), ("Valley", 20500, 29300, "all")
THROAT, LOOP = ("Valley", 29300, 29600, "all"), ("Valley", 29600, 30400, "loop")


@pytest.mark.parametrize(
    ("said", "held"),
    [
        ("", {BIRCH, SECTION, THROAT, LOOP}),
        ("unmoved 101", {BIRCH}),
        ("leaving 101 at km 28.9", {BIRCH, SECTION}),
        ("leaving 101 at km 28.901", {BIRCH, SECTION, THROAT}),
    ],
)
def test_an_assisted_train_holds_what_the_crew_does_not_rule_out(said: str, held: set[Metres]) -> None:
    model = Model(VALLEY)
    for line in (*RESCUE, f"fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished {said}"):
        assert model.submit(line) == Verdict()
    assert model.held() == {"101": held, "901": {LOOP}}
