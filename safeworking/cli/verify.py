"""`safeworking verify`"""

from json import dumps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking import pages
from safeworking.cli.faults import FAILED
from safeworking.errors import InputError

if TYPE_CHECKING:
    from safeworking.verification.results import Evidence

Option = typer.Option


def verify(
    deep: Annotated[bool, Option("--deep", help="Add larger scopes, and sample ten times as much.")] = False,
    territory: Annotated[
        str | None, Option(metavar="FILE", help="Check this railway, window by window, instead of the built-in scopes.")
    ] = None,
    without: Annotated[
        str | None, Option(metavar="CODE", help="Only simulate the desk without one rule, named by its code or id.")
    ] = None,
    knockout: Annotated[bool, Option("--knockout", help="Also take out each rule in turn.")] = False,
    trials: Annotated[
        int | None, Option(min=1, metavar="N", help="Only run this many unscripted trials, on drawn railways or yours.")
    ] = None,
    seed: Annotated[int, Option(help="For sampling and trials.")] = 1,
    max_states: Annotated[int, Option(min=1, metavar="N", help="Stop each search at this bound.")] = 5_000_000,
    save: Annotated[Path, Option(metavar="FOLDER", help="Where a counterexample's scenario goes.")] = Path(),
    report: Annotated[Path | None, Option(metavar="FILE.html", help="Write the evidence as one page.")] = None,
    json: Annotated[bool, Option("--json", help="Print the evidence as JSON.")] = False,
) -> None:
    """Check the safety claims against the code that is installed.

    Exits 0 only if everything asked for was established, 1 if not, and 2 on bad input.
    """
    from safeworking.console.style import ALARM, GOOD, plain, terminal
    from safeworking.console.verification import ProgressBars, draw_evidence, draw_without
    from safeworking.territory.loading import load_survey
    from safeworking.verification import plan
    from safeworking.verification.findings import as_json
    from safeworking.verification.knockouts import rules_named
    from safeworking.verification.report import report_page

    if without is not None and knockout:
        raise InputError("Give --without for one rule, or --knockout for all of them, but not both.")
    if trials and (deep or knockout):
        raise InputError(f"--trials runs only trials, so it cannot go with {'--deep' if deep else '--knockout'}.")
    if report:
        pages.require_writable(report)
    survey = load_survey(territory)[0] if territory is not None else None
    rules = rules_named(without) if without is not None else frozenset()
    progress = ProgressBars(terminal(stderr=True))
    with progress.bars:
        evidence = plan.verify(plan.Request(seed, max_states, deep, knockout, survey, rules, trials), progress)
    shortfalls = evidence.shortfalls
    console = terminal()
    for part in () if json else draw_without(evidence) if rules else draw_evidence(evidence):
        console.print(part)
    saved = _save(evidence, save, without)
    if report:
        pages.write(report, report_page(evidence))
    if json:
        print(dumps(as_json(evidence, saved), default=str))
    else:
        for note in [f"Saved as a scenario: {path}" for path in saved] + [f"Report: {report}"] * bool(report):
            console.print(plain(note), soft_wrap=True)
        for shortfall in shortfalls:
            console.print(plain(f"Not established: {shortfall}", ALARM))
        if not shortfalls:
            console.print(plain(f"Everything asked for was established, in {evidence.seconds:.0f} s.", GOOD))
    raise typer.Exit(FAILED if shortfalls else 0)


def _save(evidence: "Evidence", folder: Path, without: str | None) -> list[str]:
    from safeworking.text import fold
    from safeworking.verification.counterexample import save

    if without is None:
        return [str(save(found, folder, f"counterexample-{found.claim.id}")) for found in evidence.counterexamples[:1]]
    found = next((each.counterexample for each in evidence.knockouts), None)
    return [str(save(found, folder, f"without-{fold(without).replace(' ', '-')}"))] if found else []
