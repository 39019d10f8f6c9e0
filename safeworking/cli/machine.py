"""`safeworking machine`"""

import shutil
from typing import Annotated

import typer

from safeworking.errors import InputError
from safeworking.text import did_you_mean, excerpt

_KINDS = "train-order, special-order, work-train-order, shunt-order, toa, lpa or twa"
_WIDEST = 100


def machine(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help=f"{_KINDS}. Default: all.")] = None,
    format: Annotated[str, typer.Option(metavar="text|mermaid", help="Mermaid is for drawing as a diagram.")] = "text",
) -> None:
    """Print an authority's state machine: its steps, and the guards on each."""
    from safeworking.language.machines import KIND_NAMES, as_mermaid, as_text
    from safeworking.rules.authorities.machines import MACHINES

    if kind is not None and kind.lower() not in KIND_NAMES:
        hint = did_you_mean(kind, KIND_NAMES) or f"Name one of {_KINDS}."
        raise InputError(f"There is no kind of authority called {excerpt(kind)}. {hint}")
    if format.lower() not in ("text", "mermaid"):
        raise InputError(f"--format: {excerpt(format)} is not text or mermaid.")
    machines = list(MACHINES.values()) if kind is None else [MACHINES[KIND_NAMES[kind.lower()]]]
    if format.lower() == "text":
        width = max(40, min(_WIDEST, shutil.get_terminal_size().columns))
        pages = ["\n".join(as_text(each, width)) for each in machines]
    else:
        pages = ["\n".join(as_mermaid(each)) for each in machines]
        # A Mermaid file holds one diagram, so several go in a Markdown page.
        pages = [f"```mermaid\n{each}\n```" for each in pages] if kind is None else pages
    print("\n\n".join(pages))
