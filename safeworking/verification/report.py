"""The evidence as one self-contained page."""

import hashlib
import platform
from datetime import UTC, datetime
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

from safeworking.pages import render
from safeworking.rules.catalogue import Rule
from safeworking.verification.findings import NOT_COVERED, findings, firing_counts, margin_in_words, wordings_by_command
from safeworking.verification.plan import scenarios_by_rule
from safeworking.verification.results import Evidence


def report_page(evidence: Evidence) -> str:
    return render(
        "report.html",
        evidence=evidence,
        shortfalls=evidence.shortfalls,
        findings=list(findings(evidence)),
        trials=[(each, margin_in_words(each), list(wordings_by_command(each))) for each in evidence.trials],
        rules=list(Rule),
        scenarios=scenarios_by_rule(),
        fired=firing_counts(evidence) if evidence.samples else {},
        knockouts={id: each for each in evidence.knockouts for id in each.rules},
        not_covered=NOT_COVERED,
        made=f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC",
        tools=f"Python {platform.python_version()}, CrossHair {version('crosshair-tool')}, "
        f"Hypothesis {version('hypothesis')}",
        digest=_kernel_digest(),
    )


def _kernel_digest() -> str:
    """Ties the report to the exact code that was checked."""
    package = Path(str(files("safeworking")))
    sources = sorted(path for folder in ("rules", "territory") for path in (package / folder).rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
