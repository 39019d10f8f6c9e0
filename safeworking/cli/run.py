"""`safeworking run`"""

from pathlib import Path
from typing import Annotated

import typer

from safeworking.cli.faults import BAD_INPUT, FAILED, complain, complain_of
from safeworking.errors import InputError
from safeworking.text import printable


def run(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Scenario files.", readable=False)],
    show: Annotated[bool, typer.Option("--show", help="Print each step as the NCO would see it.")] = False,
) -> None:
    """Run scenarios, each on a fresh desk in memory.

    Exits 0 if every line went as written, 1 if one did not, and 2 on a file or syntax error.
    """
    results = [_run_one(file, show) for file in files]
    if len(files) > 1:
        print(f"{results.count(0)} of {len(files)} scenarios went as written.")
    raise typer.Exit(max(results))


def _run_one(file: Path, show: bool) -> int:
    from safeworking.console.playback import play
    from safeworking.console.style import terminal
    from safeworking.officer.scenarios.rehearsal import Rehearsal
    from safeworking.officer.scenarios.script import read_script

    try:
        rehearsal = Rehearsal(read_script(file))
        outcomes = list(play(rehearsal, terminal()) if show else rehearsal.run())
    except InputError as error:
        complain_of(error)
        return BAD_INPUT
    last = outcomes[-1]
    if last.failure:
        complain(f"{file}:{last.step.number}: {last.step.text}")
        complain(f"  {last.failure}")
        return FAILED
    print(printable(f"{file}: ok, {len(outcomes)} steps"))
    return 0
