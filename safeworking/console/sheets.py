"""Tables on the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from safeworking.console.style import QUIET, plain, table
from safeworking.files.export import Sheet, Value

# A cell longer than this is prose, which a narrow table would shred.
_PROSE = 45


def draw_sheets(sheets: Iterable[Sheet], width: int) -> Iterator[RenderableType]:
    for sheet in sheets:
        yield plain(sheet.title, "bold")
        rows = [["" if value is None else value for value in row] for row in sheet.rows]
        longest = [max(len(str(value)) for value in column) for column in zip(sheet.headings, *rows, strict=True)]
        if not rows:
            yield plain("None.", QUIET)
        elif len(longest) > 3 and max(longest) > _PROSE and sum(min(each, _PROSE) + 2 for each in longest) > width:
            yield from (part for row in rows for part in _as_record(sheet.headings, row, longest))
        else:
            yield _as_table(sheet.headings, rows)
        yield from (plain(note, QUIET) for note in sheet.notes)
        yield ""


def _as_table(headings: Sequence[str], rows: Sequence[Sequence[Value]]) -> RenderableType:
    made = table("", *headings)
    made.title, made.padding = None, (0, 0, 0, 1)
    for column, values in zip(made.columns, zip(*rows, strict=True), strict=True):
        column.justify = "right" if any(isinstance(value, int | float) for value in values) else "left"
        column.min_width = min(
            16, max(len(word) for value in (column.header, *values) for word in f"{value} .".split())
        )
    for row in rows:
        made.add_row(*map(plain, row))
    return made


def _as_record(headings: Sequence[str], row: Sequence[Value], longest: Sequence[int]) -> Iterator[RenderableType]:
    cells = [
        (Text.assemble(plain(f"{h} ", QUIET), plain(v)), n)
        for h, v, n in zip(headings, row, longest, strict=True)
        if v != ""
    ]
    yield Text("  ").join(text for text, length in cells if length <= _PROSE)
    yield from (Padding(text, (0, 0, 0, 2)) for text, length in cells if length > _PROSE)
