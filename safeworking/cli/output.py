"""Printing or exporting tables."""

import json as json_format
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from zoneinfo import ZoneInfo

import typer

from safeworking.errors import InputError
from safeworking.text import printable

if TYPE_CHECKING:
    from safeworking.files.export import Sheet

Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a .csv, .xlsx, .html or .jsonl file.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Date = Annotated[str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Default: today.")]


def show(sheets: Iterable["Sheet"], output: Path | None = None, json: bool = False) -> None:
    from safeworking.console.sheets import draw_sheets
    from safeworking.console.style import terminal
    from safeworking.files.export import export, sheets_data

    if output:
        export(output, list(sheets))
        print(printable(f"Wrote {output}."))
    elif json:
        print(json_format.dumps(sheets_data(sheets)))
    else:
        console = terminal()
        if not console.is_terminal:
            console.width = max(console.width, 160)
        for part in draw_sheets(sheets, console.width):
            console.print(part)


def day_named(text: str | None, zone: ZoneInfo, what: str = "--date") -> date:
    from safeworking.files.dates import read_date

    offsets = {"yesterday": -1, "today": 0, "tomorrow": 1}
    if (word := (text or "today").lower()) in offsets:
        return datetime.now(zone).date() + timedelta(offsets[word])
    try:
        return read_date(word)
    except ValueError as error:
        raise InputError(f"{what}: {error}.") from None
