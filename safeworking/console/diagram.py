"""The line diagram: each element, labelled with whoever holds it. It is not to scale."""

from collections.abc import Callable, Iterator
from itertools import zip_longest

from attrs import frozen
from rich.cells import cell_len
from rich.console import RenderableType
from rich.text import Text

from safeworking.console.style import ALARM, QUIET, plain
from safeworking.rules.ledger import STILL, Claim, Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.state import State
from safeworking.territory.layout import Line, Location
from safeworking.territory.survey import Stop
from safeworking.territory.track import Span, km, meets
from safeworking.text import fold

KEY = "─ free  ═ in force  ┄ not yet in force  ■ train  ▒ reserved  ▲ work  ✕ block"
_LINE = "─"
_STYLES = {"═": "bold green", "┄": "yellow", "■": "bold cyan", "▒": "bold magenta"}
# A block is a name, a km, the loop and the main, with any notes hanging below.
_HEADING_ROWS = 2


@frozen
class _Block:
    rows: tuple[Text, ...]

    @property
    def width(self) -> int:
        return max(row.cell_len for row in self.rows)

    def __add__(self, other: "_Block") -> "_Block":
        pairs = zip_longest(self.rows, other.rows, fillvalue=Text())
        return _Block(tuple(Text.assemble(a, " " * (self.width - a.cell_len), b) for a, b in pairs))


def draw_diagram(state: State, width: int, wanted: Callable[[Span], bool]) -> Iterator[RenderableType]:
    """Each line's wanted elements, with the locations on either side."""
    for line in state.territory.lines.values():
        yards = [state.territory.locations[fold(stop.home.name)] for stop in line.stops]
        shown = {i for i, yard in enumerate(yards) if yard.yard.line == line.name and any(map(wanted, yard.elements))}
        shown |= {i + side for i, section in enumerate(line.sections) if wanted(section) for side in (0, 1)}
        if shown:
            yield Text.assemble(plain(f"{line.name} line", "bold"), plain("  ← Up   Down →", QUIET))
        for band in _bands(state, line, sorted(shown), width):
            yield from (Text.assemble(row, no_wrap=True) for row in band.rows if row.plain.strip())
            yield ""
    yield plain(KEY, QUIET)


def in_use(state: State) -> Callable[[Span], bool]:
    tracks = [claim.track for claim in state.ledger.claims.values()] + [each.track for each in state.closures]
    return lambda span: any(meets([span], track) for track in tracks)


def _bands(state: State, line: Line, shown: list[int], width: int) -> Iterator[_Block]:
    band: _Block | None = None
    for index in shown:
        block = _location(state, line, line.stops[index])
        if index + 1 in shown:
            block += _element(state, line.sections[index], least=6)
        elif index < len(line.sections):
            block += _glyphs(main="─ ⋯ ")
        if band and band.width + block.width > width:
            yield band
            band = None
        if index and index - 1 not in shown:
            block = _glyphs(main="─" if band else "⋯ ─") + block
        band = band + block if band else block
    if band:
        yield band


def _location(state: State, line: Line, stop: Stop) -> _Block:
    location = state.territory.locations[fold(stop.home.name)]
    junction = location.yard.line != line.name or any(
        len(state.territory.onward(location.exit(down))) > 1 for down in (True, False)
    )
    heading = (plain(location.name, "bold"), plain(km(stop.km) + " junction" * junction, QUIET))
    yard = _yard(state, location, stop.flipped, least=max(row.cell_len for row in heading))
    for row in heading:
        row.align("center", yard.width)
    return _Block((*heading, *yard.rows[_HEADING_ROWS:]))


def _yard(state: State, location: Location, flipped: bool, least: int) -> _Block:
    if not location.throats:
        return _glyphs(main="[") + _element(state, location.roads[0], least=least) + _glyphs(main="]")
    first, last = (_element(state, throat, least=1, brief=True) for throat in location.throats[:: -1 if flipped else 1])
    roads = _element(state, *location.roads, least=max(6, least - first.width - last.width - 2))
    return _glyphs(main="[") + first + _glyphs("╭", "┴") + roads + _glyphs("╮", "┴") + last + _glyphs(main="]")


def _glyphs(loop: str = "", main: str = "") -> _Block:
    return _Block((Text(), Text(), Text(loop), Text(main)))


def _element(state: State, main: Span, loop: Span | None = None, *, least: int, brief: bool = False) -> _Block:
    """A throat is `brief`: it is named only if no road beside it would show its holder."""
    labels = [_label(state, span, brief) for span in (main, loop) if span]
    notes = list(_notes(state, main, loop))
    width = max(least, *(cell_len(label) + 2 for _, label in labels if label), *(n.cell_len + 1 for n in notes), 0)
    rows = [plain(label.center(width, fill), _STYLES.get(fill, "")) for fill, label in labels]
    return _Block((Text(), Text(), rows[1] if loop else Text(), rows[0], *notes))


def _label(state: State, span: Span, brief: bool) -> tuple[str, str]:
    """The character to draw the element with, and its holders' names."""
    claims = [claim for claim in state.ledger.over((span,)) if claim.train]
    if not claims:
        return _LINE, ""
    location = state.territory.location_of(span)
    named = [c for c in claims if not (brief and location and meets(location.roads, c.track))]
    # A train on an order is named where it was last reported.
    names = [c.train for c in claims if c.train and state.trains[c.train].place.span == span]
    names += [claim.holder for claim in named]
    return min((_fill(state, claim) for claim in claims), key="▒■═┄".index), " ".join(dict.fromkeys(names))


def _fill(state: State, claim: Claim) -> str:
    order = state.orders.get(claim.holder) or state.order_of(claim.holder)
    if claim.use is Use.RESERVATION:
        return "▒"
    if order and order.status is Status.IN_FORCE:
        return "═"
    return "■" if claim.use in STILL else "┄"


def _notes(state: State, main: Span, loop: Span | None) -> Iterator[Text]:
    here = (main, loop) if loop else (main,)
    for claim in state.ledger.over(here):
        if toa := state.occupancies.get(claim.holder):
            in_force = toa.status is Status.IN_FORCE
            yield plain(f"▲{toa.id}" + ("" if in_force else "┄"), "bold blue" if in_force else "yellow")
        elif claim.use is Use.BLOCK:
            yield plain(f"✕{claim.holder}", ALARM)
    for restriction in state.restrictions.values():
        if meets(here, restriction.track):
            yield plain(f"{restriction.speed}km/h" if restriction.speed else restriction.id, QUIET)
    if any(meets(here, closure.track) for closure in state.closures):
        yield plain("CLOSED", ALARM)
