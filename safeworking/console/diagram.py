"""The line diagram: each element, labelled with whoever holds it. It is not to scale."""

from collections.abc import Callable, Iterator
from itertools import combinations, zip_longest

from attrs import frozen
from rich.cells import cell_len
from rich.console import RenderableType
from rich.text import Text

from safeworking.console.style import ALARM, QUIET, plain
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import STILL, Claim, Use
from safeworking.territory.layout import Line, Location
from safeworking.territory.survey import Stop
from safeworking.territory.track import Span, Track, common, km, meets
from safeworking.territory.walks import lies_ahead
from safeworking.text import fold

KEY = "─ free  ═ in force  ┄ not yet  ■ train  ▒ reserved  ╬ shared  ▲ work  ✕ block"
FREE, WORK, PREVIEW, CLASH = "─", "▲", "»", "X"
# Where several could be drawn, the first listed is.
STYLES = {
    CLASH: "bold reverse red",
    PREVIEW: "bold bright_yellow",
    "!": ALARM,
    "╬": "bold bright_magenta",
    "▒": "bold magenta",
    "■": "bold cyan",
    "═": "bold green",
    "┄": "yellow",
    WORK: "bold bright_blue",
    "✕": ALARM,
    FREE: "",
}
# A block is a name, a km, the loop and the main, with any notes hanging below.
_HEADING_ROWS = 2


@frozen
class Block:
    rows: tuple[Text, ...]
    track: Track = ()

    @property
    def width(self) -> int:
        return max(row.cell_len for row in self.rows)

    def __add__(self, other: "Block") -> "Block":
        pairs = zip_longest(self.rows, other.rows, fillvalue=Text())
        rows = tuple(Text.assemble(a, " " * (self.width - a.cell_len), b, no_wrap=True) for a, b in pairs)
        return Block(rows, self.track + other.track)


def draw_diagram(state: State, width: int, wanted: Callable[[Span], bool]) -> Iterator[RenderableType]:
    """Each line's wanted elements, with the locations on either side."""
    for line in state.territory.lines.values():
        yards = [state.territory.locations[fold(stop.home.name)] for stop in line.stops]
        shown = {i for i, yard in enumerate(yards) if yard.yard.line == line.name and any(map(wanted, yard.elements))}
        shown |= {i + side for i, section in enumerate(line.sections) if wanted(section) for side in (0, 1)}
        if shown:
            yield Text.assemble(plain(f"{line.name} line", "bold"), plain("  ← Up   Down →", QUIET))
        for band in Drawing(state).bands(line, sorted(shown), width):
            yield from (row for row in band.rows if row.plain.strip())
            yield ""
    yield plain(KEY, QUIET)


def in_use(state: State) -> Callable[[Span], bool]:
    tracks = [claim.track for claim in state.ledger.claims.values()] + [each.track for each in state.closures]
    return lambda span: any(meets([span], track) for track in tracks)


@frozen
class Drawing:
    """`preview` is track that a command would take, and `clash` is where it cannot."""

    state: State
    preview: Track = ()
    clash: Track = ()

    def bands(self, line: Line, shown: list[int], width: int) -> Iterator[Block]:
        """The locations at these indexes, in rows that fit the width."""
        band: Block | None = None
        for index in shown:
            block = self.block(line, index, onward=index + 1 in shown)
            if band and band.width + block.width > width:
                yield band
                band = None
            if index and index - 1 not in shown:
                block = _glyphs(main="─" if band else "⋯ ─") + block
            band = band + block if band else block
        if band:
            yield band

    def block(self, line: Line, index: int, onward: bool = True) -> Block:
        """A location, and the section beyond it."""
        block = self._location(line, line.stops[index])
        if index == len(line.sections):
            return block
        return block + (self._element(line.sections[index], least=6) if onward else _glyphs(main="─ ⋯ "))

    def summary(self, track: Track) -> str:
        """One character for some elements, for a view of the whole railway."""
        marks = {self._fill(span) for span in track}
        marks |= {"✕" if claim.use is Use.BLOCK else WORK for claim in self.state.ledger.over(track) if not claim.train}
        marks |= {"!" for closure in self.state.closures if meets(track, closure.track)}
        return min(marks, key=list(STYLES).index)

    def _location(self, line: Line, stop: Stop) -> Block:
        territory = self.state.territory
        location = territory.locations[fold(stop.home.name)]
        forks = any(len(territory.onward(location.exit(down))) > 1 for down in (True, False))
        junction = forks or location.yard.line != line.name
        heading = (plain(location.name, "bold"), plain(km(stop.km) + " junction" * junction, QUIET))
        yard = self._yard(location, stop.flipped, least=max(row.cell_len for row in heading))
        for row in heading:
            row.align("center", yard.width)
        return Block((*heading, *yard.rows[_HEADING_ROWS:]), yard.track)

    def _yard(self, location: Location, flipped: bool, least: int) -> Block:
        if not location.throats:
            return _glyphs(main="[") + self._element(location.roads[0], least=least) + _glyphs(main="]")
        first, last = (self._element(each, least=1, brief=True) for each in location.throats[:: -1 if flipped else 1])
        roads = self._element(*location.roads, least=max(6, least - first.width - last.width - 2))
        return _glyphs(main="[") + first + _glyphs("╭", "┴") + roads + _glyphs("╮", "┴") + last + _glyphs(main="]")

    def _element(self, main: Span, loop: Span | None = None, *, least: int, brief: bool = False) -> Block:
        """A throat is `brief`: it is named only if no road beside it would show its holder."""
        here = (main, loop) if loop else (main,)
        labels, notes = [self._label(span, brief) for span in here], list(self._notes(here))
        width = max([least, *(cell_len(label) + 2 for label in labels if label), *(n.cell_len + 1 for n in notes)])
        fills = map(self._fill, here)
        rows = [plain(label.center(width, fill), STYLES[fill]) for fill, label in zip(fills, labels, strict=True)]
        return Block((Text(), Text(), rows[1] if loop else Text(), rows[0], *notes), here)

    def _label(self, span: Span, brief: bool) -> str:
        state = self.state
        claims = [claim for claim in state.ledger.over((span,)) if claim.train]
        location = state.territory.location_of(span)
        # A bare number is only where the train was last reported. Other track that it holds has it in brackets.
        trains = {state.trains[c.train].number: state.trains[c.train] for c in claims if c.train}
        here = [train for train in trains.values() if last_heard_of(state, train) == span]
        names = [train.number + " DISABLED" * bool(train.disabled and train.loco) for train in here]
        named = [c for c in claims if not (brief and location and meets(location.roads, c.track))]
        names += [c.holder for c in named if c.holder != c.train]
        shown = {*(train.number for train in here), *(c.train for c in named if c.holder != c.train)}
        names += [f"({c.holder})" for c in named if c.train not in shown]
        return " ".join(dict.fromkeys(names))

    def _fill(self, span: Span) -> str:
        if meets([span], self.clash) or meets([span], self.preview):
            return CLASH if meets([span], self.clash) else PREVIEW
        claims = list(self.state.ledger.over((span,)))
        joints = (pair for pair in combinations(claims, 2) if self.state.ledger.basis(pair[0].holder, pair[1].holder))
        if any(meets(common([span], a.track), b.track) for a, b in joints):
            return "╬"
        return min((self._held(claim) for claim in claims if claim.train), key=list(STYLES).index, default=FREE)

    def _held(self, claim: Claim) -> str:
        order = self.state.orders.get(claim.holder) or self.state.order_of(claim.holder)
        if claim.use is Use.RESERVATION:
            return "▒"
        if order and order.status is Status.IN_FORCE:
            return "═"
        return "■" if claim.use in STILL else "┄"

    def _notes(self, here: Track) -> Iterator[Text]:
        state = self.state
        for claim in state.ledger.over(here):
            if toa := state.occupancies.get(claim.holder):
                in_force = toa.status is Status.IN_FORCE
                yield plain(f"{WORK}{toa.id}" + ("" if in_force else "┄"), STYLES[WORK if in_force else "┄"])
            elif claim.use is Use.BLOCK:
                yield plain(f"✕{claim.holder}", ALARM)
        for restriction in state.restrictions.values():
            if meets(here, restriction.track):
                yield plain(f"{restriction.speed}km/h" if restriction.speed else restriction.id, QUIET)
        if any(meets(here, closure.track) for closure in state.closures):
            yield plain("CLOSED", ALARM)


def last_heard_of(state: State, train: Train) -> Span:
    """Its head, unless its rear has since been reported further on."""
    head, rear = train.place, train.rear
    if rear and lies_ahead(state.territory, rear.leg.reverse(), rear.metre, head.span, head.metre):
        return rear.leg.span
    return head.span


def _glyphs(loop: str = "", main: str = "") -> Block:
    return Block((Text(), Text(), Text(loop), Text(main)))
