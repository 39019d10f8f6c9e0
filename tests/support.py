"""Paths and shortcuts that many tests share."""

import io
import json
import os
import subprocess
import sys
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import pytest

from safeworking.cli import main
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import parse_script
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


def command(*arguments):
    """Like `cli`, but in this process, which is much quicker."""
    with (
        patch.object(sys, "argv", ["safeworking", *map(str, arguments)]),
        redirect_stdout(io.TextIOWrapper(out := io.BytesIO(), "utf-8", write_through=True)),
        redirect_stderr(err := io.StringIO()),
    ):
        with pytest.raises(SystemExit) as ended:
            main()
        return SimpleNamespace(returncode=ended.value.code, stdout=out.getvalue().decode(), stderr=err.getvalue())


def data(*arguments):
    done = command(*arguments, "--json")
    assert done.stdout, done.stderr
    return json.loads(done.stdout)


def written(folder, name, text):
    (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
    return folder / name
