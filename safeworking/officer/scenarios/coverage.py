"""Which scenarios show which rules, found by running them."""

from collections.abc import Iterable
from pathlib import Path

from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules.catalogue import Effect, Rule

_SHOWS = "Shows:"


def scenario_folder() -> Path:
    """The specification's scenarios: inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    return next(filter(Path.is_dir, (package / "scenarios", package.parent / "specs" / "scenarios")), package)


def rules_shown(scenarios: Iterable[Path]) -> dict[Rule, list[Path]]:
    """A rule about what is held never speaks, so a scenario names it in a `# Shows:` comment."""
    shown: dict[Rule, list[Path]] = {rule: [] for rule in Rule}
    for path in scenarios:
        spoke, named = set(), set()
        for outcome in Rehearsal(read_script(path)).run():
            for answer in (each.answer for each in outcome.exchanges if not outcome.failure):
                spoke |= {answer.rule, *(alarm.rule for alarm in answer.alarms)}
            for remark in outcome.step.remarks:
                if remark.startswith(_SHOWS):
                    named |= set(remark.removeprefix(_SHOWS).replace(",", " ").split())
        for rule in Rule:
            if rule.id in (named if rule.effect is Effect.HOLDS else spoke):
                shown[rule].append(path)
    return shown
