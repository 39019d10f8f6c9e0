"""The whole railway at a glance, above a diagram that follows the work."""

from functools import reduce
from operator import add

from rich.console import Group
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.widgets import Static

from safeworking.console.diagram import FREE, STYLES, Block, Drawing, last_heard_of
from safeworking.console.style import QUIET, plain
from safeworking.rules.records.state import State
from safeworking.territory.layout import Line
from safeworking.territory.track import Track, meets
from safeworking.text import fold, printable

# A name, a km, the loop, the main and one row of notes.
BAND_ROWS = 5
_OVERVIEW_ROWS = 4

# The indexes of the blocks in each band that is in sight.
_Sight = list[range]


class Railway(Vertical):
    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self._drawing = drawing
        self._blocks: list[tuple[Line, Block]] = []
        self._widths: list[int] = []
        self._following: Track = ()
        self._top = 0

    def compose(self) -> ComposeResult:
        yield Static(id="overview")
        yield VerticalScroll(Static(id="bands"), id="diagram", can_focus=False)

    def show(self, drawing: Drawing, follow: Track = ()) -> None:
        """The diagram moves only to show more of `follow`, or more of the work beside it."""
        self._drawing, self._following = drawing, follow or self._following
        lines = drawing.state.territory.lines.values()
        self._blocks = [(line, drawing.block(line, index)) for line in lines for index in range(len(line.stops))]
        self._widths = [block.width for _, block in self._blocks]
        self._top = self._best_top(follow, min(self._top, len(self._blocks) - 1))
        self._draw()

    def page(self, by: int) -> None:
        """A page keeps one location of the page before in sight."""
        top, last = self._top, self._sight(self._top)[-1][-1]
        if by < 0:
            while self._top and (self._top == top or self._sight(self._top - 1)[-1][-1] >= top):
                self._top -= 1
        elif last + 1 < len(self._blocks):
            self._top = max(last, top + 1)
        self._draw()

    def on_resize(self) -> None:
        self.call_after_refresh(self.show, self._drawing, self._following)

    def _best_top(self, follow: Track, present: int) -> int:
        state = self._drawing.state
        if not (wanted := {i for i, (_, block) in enumerate(self._blocks) if meets(follow, block.track)}):
            return present
        heads = {last_heard_of(state, train) for train in state.trains.values()}
        work = [any(state.ledger.over(b.track)) + 2 * bool(heads & {*b.track}) for _, b in self._blocks]
        middle = (min(wanted) + max(wanted)) / 2

        stops = [self._sight(top)[-1].stop for top in range(max(present, *wanted) + 1)]
        # A view is no use if the one before it shows all that it does.
        tops = [top for top, stop in enumerate(stops) if top in (0, present) or stops[top - 1] < stop]

        def merit(top: int) -> tuple[int, int, bool, float]:
            stop = stops[top]
            off_centre = abs((top + stop - 1) / 2 - middle)
            return len(wanted.intersection(range(top, stop))), sum(work[top:stop]), top == present, -off_centre

        return max(tops, key=merit)

    def _sight(self, top: int) -> _Sight:
        room, width = self.query_one("#diagram").content_size.height, max(self.size.width, 40)
        bands: _Sight = []
        while top < len(self._blocks):
            line, stop = self._blocks[top][0], top + 1
            while stop < len(self._blocks) and self._blocks[stop][0] is line:
                if sum(self._widths[top : stop + 1]) > width:
                    break
                stop += 1
            room -= max(BAND_ROWS, *(len(block.rows) for _, block in self._blocks[top:stop]))
            room -= bool(bands) and self._blocks[top - 1][0] is not line
            if bands and room < 0:
                break
            bands.append(range(top, stop))
            top = stop
        return bands

    def _rows(self, bands: list[tuple[Line, Block]]) -> list[Text]:
        rows: list[Text] = []
        for (line, band), (above, _) in zip(bands, bands[:1] + bands, strict=False):
            rows += [plain(f"{line.name} line", "bold underline")] * (line is not above)
            rows += [*band.rows, *[Text()] * (BAND_ROWS - len(band.rows))]
        return rows

    def _draw(self) -> None:
        bands = [
            (self._blocks[each[0]][0], reduce(add, (self._blocks[index][1] for index in each)))
            for each in self._sight(self._top)
        ]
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


def changed_track(before: State, after: State) -> Track:
    """What the diagram should show after a step: an overrun, else a train's new place, else track taken or freed."""
    closed = [span for closure in after.closures if closure not in before.closures for span in closure.track]
    stopped = {order.train for id, order in before.orders.items() if id not in after.orders}
    moved = [
        last_heard_of(after, train)
        for number, train in after.trains.items()
        if train != before.trains.get(number) or number in stopped
    ]
    was, now = before.ledger.claims, after.ledger.claims
    taken = [span for holder, claim in now.items() if was.get(holder) != claim for span in claim.track]
    taken += [span for id, each in after.restrictions.items() if id not in before.restrictions for span in each.track]
    freed = [span for holder, claim in was.items() if holder not in now for span in claim.track]
    return tuple(closed or (taken if now.keys() - was.keys() - after.trains.keys() else moved) or taken or freed)
