"""The second statement of the rules agrees with every scenario on the Valley railway."""

import tomllib
from pathlib import Path

import pytest

from safeworking.verification.model import Model, Verdict

SCENARIOS = Path(__file__).parents[2] / "specs" / "scenarios"
VALLEY = tomllib.loads((SCENARIOS / "valley.toml").read_text(encoding="utf-8"))
ON_VALLEY = [path for path in sorted(SCENARIOS.glob("*.sw")) if "territory valley.toml" in path.read_text("utf-8")]


@pytest.mark.parametrize("path", ON_VALLEY, ids=lambda path: path.stem)
def test_each_line_goes_as_written(path: Path) -> None:
    model = Model(VALLEY)
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
        command, _, expectation = line.partition("#")[0].partition("=>")
        if not command.strip() or command.split()[0] in ("territory", "expect"):
            continue
        verdict = model.submit(command)
        where = f"{path.name}:{number}: {line}: {verdict}"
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
    assert model.closed() == {("Valley", 10500, 10800, "all"), ("Valley", 10800, 19500, "all")}
