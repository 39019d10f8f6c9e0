"""What the officer sees first."""

from collections.abc import Iterator

from rich.console import RenderableType

from safeworking.console.board import draw_board
from safeworking.console.style import COMMAND, REFUSED, plain
from safeworking.desk.engine import Engine
from safeworking.territory.layout import Territory
from safeworking.territory.places import Named, Part, as_typed
from safeworking.text import listed


def draw_welcome(engine: Engine, width: int) -> Iterator[RenderableType]:
    state = engine.state
    now = engine.clock()
    yield plain(f"Safeworking desk: {state.territory.name}", "bold")
    yield plain(f"Officer {engine.officer}, at {state.clock(now)} {state.territory.zone.key} time.")
    yield from _record(engine)
    yield ""
    if state.trains or state.authorities or state.restrictions or state.blocks or state.offers:
        yield plain("The shift resumes.", "bold")
        yield from draw_board(state, now, width)
    else:
        yield plain("The line is empty. Start by entering a train, and giving it an order:")
        yield from (plain(f"  {line}", COMMAND) for line in _first_commands(state.territory))
    yield plain("Type help for the commands, board or diagram to look, and quit to leave.")


def draw_opening(engine: Engine) -> Iterator[RenderableType]:
    """For the full screen, whose panels show the rest."""
    yield from _record(engine)
    if not engine.state.ledger.claims:
        yield plain("Press F3 and choose 'Enter a train', then F2 for its order. Or type:")
        yield from (plain(f"  {line}", COMMAND) for line in _first_commands(engine.state.territory))


def _record(engine: Engine) -> Iterator[RenderableType]:
    if engine.relieved != engine.officer:
        yield plain(
            f"The last entry at this desk was by {engine.relieved}, and no handover to you is recorded.", REFUSED
        )
    if engine.areas:
        yield plain(f"This desk controls {listed(engine.areas)}.")
    elif areas := engine.state.territory.areas:
        yield plain(f"This desk controls no area. Reopen it with --area {listed(areas, 'or')}.", REFUSED)
    yield plain(f"Journal: {engine.journal.name}")


def _first_commands(territory: Territory) -> list[str]:
    stops = next(iter(territory.lines.values())).stops
    start, end = (stop.home for stop in (stops[1:3] if len(stops) > 2 else stops))
    length = min(640, start.roads[1] - start.roads[0])
    return [
        f"train 8831 length {length} loco 8147 at {as_typed(Named(start.name, Part.MAIN))}",
        f"order 8831 to {as_typed(Named(end.name, Part.LOOP if end.loop else Part.MAIN))}",
    ]
