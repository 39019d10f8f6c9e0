"""Tables out: CSV, xlsx, JSON Lines and HTML, in which users' text stays text."""

import csv
import json
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TextIO

from attrs import frozen

from safeworking.errors import InputError
from safeworking.files.sheets import as_text
from safeworking.pages import render
from safeworking.text import listed, printable

Value = str | int | float | None
_CREATOR = "safeworking"
_SHEET_ROWS = 1_000_000


@frozen
class Sheet:
    title: str
    headings: tuple[str, ...]
    # Read once, so that a long table need never be in memory.
    rows: Iterable[Sequence[Value]]
    notes: tuple[str, ...] = ()


def write_csv(stream: TextIO, sheets: Sequence[Sheet]) -> None:
    """Several tables follow one another, each under its title."""
    writer = csv.writer(stream)
    for sheet in sheets:
        title = [[sheet.title]] * (len(sheets) > 1)
        for row in chain([[]] * (sheet is not sheets[0]), title, [sheet.headings], sheet.rows):
            writer.writerow(as_text(value) if isinstance(value, str) else value for value in row)


def write_jsonl(stream: TextIO, sheets: Sequence[Sheet]) -> None:
    for sheet in sheets:
        table = {"table": sheet.title} if len(sheets) > 1 else {}
        keys = [heading.lower().replace(" ", "_") for heading in sheet.headings]
        stream.writelines(json.dumps(table | dict(zip(keys, row, strict=True))) + "\n" for row in sheet.rows)


def write_html(stream: TextIO, sheets: Sequence[Sheet]) -> None:
    stream.write(render("tables.html", sheets=sheets))


TEXT_FORMATS: Mapping[str, Callable[[TextIO, Sequence[Sheet]], None]] = {
    "csv": write_csv,
    "jsonl": write_jsonl,
    "html": write_html,
}


def export(path: Path, sheets: Sequence[Sheet]) -> None:
    """The file's ending chooses the format."""
    with replacing(path, (*TEXT_FORMATS, "xlsx")) as draft:
        if (kind := path.suffix.lower()[1:]) == "xlsx":
            _write_xlsx(draft, sheets)
        else:
            # Without its mark, Excel reads a CSV file in the machine's own code page.
            with draft.open("w", encoding="utf-8-sig" if kind == "csv" else "utf-8", newline="") as stream:
                TEXT_FORMATS[kind](stream, sheets)
        if kind in ("csv", "xlsx") and path.is_file() and path.stat().st_size and _opening(path) != _opening(draft):
            raise InputError(f"{path}: holds something else, and has been left as it was. Name another file.")


def _opening(path: Path) -> bytes | None:
    """Enough to tell an earlier copy of the same export, which may be replaced, from a user's own spreadsheet."""
    if path.suffix.lower() == ".csv":
        with path.open("rb") as file:
            return re.sub(rb"\d", b"", file.readline(1000))
    try:
        with zipfile.ZipFile(path) as book:
            return b"ours" * (f">{_CREATOR}<".encode() in book.read("docProps/core.xml"))
    except (zipfile.BadZipFile, KeyError):
        return None


@contextmanager
def replacing(path: Path, endings: Sequence[str]) -> Iterator[Path]:
    """A draft that takes the file's place only once it is whole. The ending keeps other files from being hit."""
    if path.suffix.lower()[1:] not in endings:
        raise InputError(f"{path}: give a name that ends in {listed((f'.{each}' for each in endings), 'or')}.")
    try:
        if path.is_file():
            with path.open("rb") as old:
                if old.read(6) == b"SQLite":
                    raise InputError(f"{path}: is a database, and has been left as it was. Name another file.")
        with TemporaryDirectory(prefix=".draft-", dir=path.parent) as folder:
            yield Path(folder, path.name)
            Path(folder, path.name).replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None


def _write_xlsx(path: Path, sheets: Sequence[Sheet]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator = _CREATOR

    def cell(value: Value, font: Font | None = None) -> object:
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(page, printable(value))
        made.data_type = "s"  # or text that starts with = would be a formula
        if font:
            made.font = font
        return made

    for sheet in sheets:
        rows = iter(sheet.rows)
        first = list(islice(rows, 200))
        while True:
            page = book.create_sheet("".join(c if c.isalnum() else " " for c in sheet.title.partition(",")[0])[:28])
            page.freeze_panes = "A2"
            for number, column in enumerate(zip(sheet.headings, *first, strict=True), 1):
                page.column_dimensions[get_column_letter(number)].width = min(70, 2 + max(map(len, map(str, column))))
            page.append([cell(heading, Font(bold=True)) for heading in sheet.headings])
            for row in islice(chain(first, rows), _SHEET_ROWS):
                page.append([cell(value) for value in row])
            if not (first := list(islice(rows, 1))):
                break
    book.save(path)


def sheets_data(sheets: Iterable[Sheet]) -> dict[str, object]:
    """Each table under the first words of its title."""
    data: dict[str, list[object]] = {}
    for sheet in sheets:
        keys = [heading.lower().replace(" ", "_") for heading in sheet.headings]
        name = sheet.title.partition(",")[0].lower().replace(" ", "_")
        data.setdefault(name, []).extend(dict(zip(keys, row, strict=True)) for row in sheet.rows)
    return dict(data)
