"""Running CrossHair on the lemmas. Its exit status cannot be trusted, so each verdict is read."""

import inspect
import os
import subprocess
import sys
from pathlib import Path

import safeworking
from safeworking.verification.proof import lemmas
from safeworking.verification.results import Lemma

CONFIRMED = "Confirmed over all paths"
_SECONDS = 300


def lemma_names() -> list[str]:
    own = (name for name, value in vars(lemmas).items() if getattr(value, "__module__", None) == lemmas.__name__)
    return [name for name in own if "post:" in (inspect.getdoc(getattr(lemmas, name)) or "")]


def prove(name: str) -> Lemma:
    command = [sys.executable, "-m", "crosshair", "check", "--report_all", "--analysis_kind=PEP316"]
    command += [f"--per_condition_timeout={_SECONDS}", f"{lemmas.__name__}.{name}"]
    # So that it reads this copy of the package, whatever else is installed or in the current folder.
    home = Path(safeworking.__file__).parent.parent
    done = subprocess.run(command, capture_output=True, text=True, cwd=home, env={**os.environ, "PYTHONUTF8": "1"})
    return judged(name, done.stdout or done.stderr)


def judged(name: str, output: str) -> Lemma:
    lines = output.strip().splitlines() or ["CrossHair said nothing"]
    outcome = lines[-1].split(": info: ")[-1].split(": error: ")[-1].removesuffix(".")
    if name.startswith("false_"):
        refuted = outcome.startswith("false when calling")
        return Lemma(name, False, "Refuted, as it must be" if refuted else outcome, refuted)
    return Lemma(name, True, outcome, len(lines) == 1 and outcome == CONFIRMED)
