"""Tables on the terminal."""

from collections.abc import Iterable, Iterator

from rich.console import RenderableType

from safeworking.console.style import QUIET, plain, table
from safeworking.files.export import Sheet


def draw_sheets(sheets: Iterable[Sheet]) -> Iterator[RenderableType]:
    for sheet in sheets:
        yield plain(sheet.title, "bold")
        if rows := list(sheet.rows):
            made = table("", *sheet.headings)
            made.title, made.padding, made.collapse_padding = None, (0, 0, 0, 1), False
            for column, values in zip(made.columns, zip(*rows, strict=True), strict=True):
                column.justify = "right" if any(isinstance(value, int | float) for value in values) else "left"
                # A number or a time is never broken over two lines.
                column.no_wrap = all(len(str(value)) < 11 and " " not in str(value) for value in values)
            for row in rows:
                made.add_row(*(plain("" if value is None else value) for value in row))
            yield made
        else:
            yield plain("None.", QUIET)
        yield from (plain(note, QUIET) for note in sheet.notes)
        yield ""


def sheets_data(sheets: Iterable[Sheet]) -> dict[str, object]:
    """Each table under the first words of its title."""
    data: dict[str, list[object]] = {}
    for sheet in sheets:
        keys = [heading.lower().replace(" ", "_") for heading in sheet.headings]
        name = sheet.title.partition(",")[0].lower().replace(" ", "_")
        data.setdefault(name, []).extend(dict(zip(keys, row, strict=True)) for row in sheet.rows)
    return dict(data)
