"""Paths and shortcuts that many tests share."""

import os
import subprocess
import sys
from pathlib import Path

from safeworking.desk.scenario import Rehearsal
from safeworking.desk.script import parse_script
from safeworking.territory.loading import load_territory

ROOT = Path(__file__).parent.parent
SPECS = ROOT / "specs" / "scenarios"
SCENARIOS = sorted(SPECS.rglob("*.sw"))
VALLEY_FILE = SPECS / "valley.toml"
VALLEY = load_territory(VALLEY_FILE)


def rehearse(text, territory="valley.toml"):
    """Run scenario lines that must go as written. Returns the final state and every answer."""
    rehearsal = Rehearsal(parse_script(f"territory {territory}\n{text}", "test", SPECS))
    outcomes = list(rehearsal.run())
    assert outcomes[-1].failure is None, f"{outcomes[-1].step.text}: {outcomes[-1].failure}"
    return rehearsal.engine.state, [each.answer for outcome in outcomes for each in outcome.exchanges]


def held(state, holder):
    return [state.territory.elements[span].name for span in state.track_of(holder)]


def cli(*arguments, stdin=b"", cwd=ROOT, **environment):
    done = subprocess.run(
        [sys.executable, "-m", "safeworking", *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1", "COLUMNS": "100", **environment},
    )
    done.stdout, done.stderr = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    assert "Traceback" not in done.stderr, done.stderr
    return done
