"""The whole railway at a glance, above a diagram that follows the work."""

from rich.console import Group
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.widgets import Static

from safeworking.console.diagram import FREE, STYLES, Block, Drawing
from safeworking.console.style import QUIET, plain
from safeworking.territory.layout import Line
from safeworking.territory.track import Track, meets
from safeworking.text import fold, printable

# A name, a km, the loop, the main and one row of notes.
BAND_ROWS = 5
_OVERVIEW_ROWS = 4


class Railway(Vertical):
    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self._drawing = drawing
        self._bands: list[tuple[Line, Block]] = []
        self._following: Track = ()
        self._top = 0

    def compose(self) -> ComposeResult:
        yield Static(id="overview")
        yield VerticalScroll(Static(id="bands"), id="diagram", can_focus=False)

    def show(self, drawing: Drawing, follow: Track = ()) -> None:
        """The diagram moves only if none of `follow` is in sight."""
        self._drawing, self._following = drawing, follow or self._following
        width = max(self.size.width, 40)
        lines = drawing.state.territory.lines.values()
        self._bands = [(x, band) for x in lines for band in drawing.bands(x, list(range(len(x.stops))), width)]
        if follow and not any(meets(follow, band.track) for _, band in self._in_sight()):
            self._top = next((i for i, (_, band) in enumerate(self._bands) if meets(follow, band.track)), self._top)
        self._draw()

    def page(self, by: int) -> None:
        self._top += by * max(1, len(self._in_sight()) - 1)
        self._draw()

    def on_resize(self) -> None:
        self.call_after_refresh(self.show, self._drawing, self._following)

    def _in_sight(self) -> list[tuple[Line, Block]]:
        room, found = self.query_one("#diagram").content_size.height, self._bands[self._top : self._top + 1]
        for line, band in self._bands[self._top + 1 :]:
            if len(self._rows([*found, (line, band)])) > room:
                break
            found.append((line, band))
        return found

    def _rows(self, bands: list[tuple[Line, Block]]) -> list[Text]:
        rows: list[Text] = []
        for (line, band), (above, _) in zip(bands, bands[:1] + bands, strict=False):
            rows += [plain(f"{line.name} line", "bold underline")] * (line is not above)
            rows += [*band.rows, *[Text()] * (BAND_ROWS - len(band.rows))]
        return rows

    def _draw(self) -> None:
        self._top = max(0, min(self._top, len(self._bands) - 1))
        bands = self._in_sight()
        diagram = self.query_one("#diagram")
        diagram.styles.min_height = min(len(self._rows(bands[:1])) + 1, BAND_ROWS + 4)
        diagram.border_title = Text(printable(f"{bands[0][0].name} line   ← Up   Down →"))
        self.query_one("#bands", Static).update(Group(*self._rows(bands)))
        lines = list(self._drawing.state.territory.lines.values())
        first = min(lines.index(bands[0][0]), max(0, len(lines) - _OVERVIEW_ROWS))
        seen = {x.name: tuple(span for each, band in bands if each is x for span in band.track) for x in lines}
        self.query_one("#overview", Static).update(
            Group(*(self._strip(x, seen[x.name]) for x in lines[first:][:_OVERVIEW_ROWS]))
        )

    def _strip(self, line: Line, seen: Track) -> Text:
        """A character for each location and a few for each section. Brackets mark what the diagram shows."""
        locations = self._drawing.state.territory.locations
        yards = [locations[fold(stop.home.name)].elements for stop in line.stops]
        cells: list[Track] = [yards[0]]
        for section, yard in zip(line.sections, yards[1:], strict=True):
            cells += [(section,), yard]
        room = max(self.size.width - 18, 20)
        longest = max(len(each.sections) for each in self._drawing.state.territory.lines.values())
        stretch, group = max(1, (room - 1) // longest - 1), -(-len(cells) // room)
        marks = []
        for index in range(0, len(cells), group):
            track = tuple(span for cell in cells[index : index + group] for span in cell)
            mark = self._drawing.summary(track)
            text = ("o" if mark == FREE else mark) if index % 2 == 0 and group == 1 else mark * stretch
            marks.append((Text(text, STYLES[mark]), any(span in seen for span in track)))
        inside = [index for index, (_, shown) in enumerate(marks) if shown]
        texts = [text for text, _ in marks]
        if inside:
            texts.insert(inside[-1] + 1, Text("}", "bold"))
            texts.insert(inside[0], Text("{", "bold"))
        name = plain(line.name, QUIET)
        name.truncate(14, overflow="ellipsis", pad=True)
        return Text.assemble(name, " " if inside else "  ", *texts, no_wrap=True)
