"""The commands that only look. They change nothing, so they are not recorded."""

from collections.abc import Iterable
from pathlib import Path

from attrs import AttrsInstance, asdict, frozen
from rich.console import RenderableType

from safeworking import pages
from safeworking.console.answers import draw_form
from safeworking.console.board import draw_board
from safeworking.console.diagram import draw_diagram, in_use
from safeworking.console.reference import draw_help, draw_locations, draw_usage
from safeworking.console.style import plain
from safeworking.desk.deciding import published
from safeworking.desk.engine import Engine
from safeworking.errors import InputError
from safeworking.language.forms import form
from safeworking.language.summary import notes
from safeworking.language.usage import EVERY_USAGE
from safeworking.language.words import Unreadable, Words
from safeworking.officer.api import authorities, trains
from safeworking.officer.printing import BLANKS, blank_page, filled_page
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.records.state import State
from safeworking.territory.places import PlaceError, find_location
from safeworking.territory.track import Track
from safeworking.text import did_you_mean, excerpt, fold


class NotFound(Exception):
    """A view names something that was never recorded."""


@frozen
class View:
    drawing: Iterable[RenderableType]
    # What --json adds beside the drawing's text.
    data: dict[str, object] | None = None
    # For a diagram: the track to bring into sight, where one is on the screen already.
    track: Track | None = None
    # A line for the log, and not a page.
    brief: bool = False


def look(engine: Engine, verb: str, line: Words, width: int) -> View:
    """Raises Unreadable or NotFound."""
    argument = line.name() if verb in ("help", "diagram", "show", "print") and line.peek() is not None else None
    line.finish()
    state = engine.refresh()
    if verb == "board":
        return View(draw_board(state, engine.clock(), width), board_data(state))
    if verb == "diagram":
        location = state.territory.locations.get(fold(argument or ""))
        return View(_diagram(state, argument, width), track=location.elements if location else None)
    if verb == "print":
        return View([plain(f"Wrote {_print(engine, argument)}.")], brief=True)
    if verb == "show":
        return View(_show(engine, argument, width))
    return View(draw_locations(state.territory) if verb == "locations" else _help(argument))


def board_data(state: State) -> dict[str, object]:
    live: dict[str, Iterable[AttrsInstance]] = {
        "authorities": authorities(state),
        "trains": trains(state),
        "standing": published(standing_alarms(state)),
    }
    return {key: [asdict(each) for each in values] for key, values in live.items()}


def _help(verb: str | None) -> Iterable[RenderableType]:
    known = EVERY_USAGE
    if verb is None:
        return draw_help()
    if verb.lower() not in known:
        raise Unreadable(f"There is no command {excerpt(verb)}. {did_you_mean(verb, known)}".strip())
    return draw_usage(known[verb.lower()])


def _diagram(state: State, name: str | None, width: int) -> Iterable[RenderableType]:
    if name is None and state.ledger.claims:
        return draw_diagram(state, width, in_use(state))
    if name is None or name.lower() == "all":
        return draw_diagram(state, width, lambda _: True)
    try:
        location = find_location(state.territory, name)
    except PlaceError as error:
        raise NotFound(str(error)) from None
    beside = {leg.span for down in (True, False) for leg in state.territory.onward(location.exit(down))}
    return draw_diagram(state, width, beside.__contains__)


def _show(engine: Engine, id: str | None, width: int) -> Iterable[RenderableType]:
    if id is None:
        raise Unreadable("Expected a number such as TO1 after 'show'.")
    state, id = engine.state, id.upper()
    if authority := state.live(id):
        fields = [(field.label, field.value) for field in form(state, authority, {}, engine.clock())]
        return [draw_form(fields, width), plain("; ".join([f"{id} is {authority.status}", *notes(authority)]) + ".")]
    if status := engine.status(id):
        return [plain(f"{id} is {status}.")]
    hint = did_you_mean(id, (each.id for each in state.authorities))
    raise NotFound(f"There is no authority {excerpt(id)}. {hint}".strip())


def _print(engine: Engine, which: str | None) -> Path:
    state, name = engine.state, (which or "").lower()
    authority = state.live(name.upper())
    if authority is None and name not in BLANKS:
        raise NotFound(f"Name a live authority, or for a blank form one of: {', '.join(BLANKS)}.")
    # Paper outlives the screen, so a form from a lesson must not pass for a real one, or replace one.
    training = engine.journal.in_memory
    path = Path(f"{'training-' * training}form-{name}.html").absolute()
    page = filled_page(state, authority, engine.clock(), training) if authority else blank_page(BLANKS[name])
    try:
        pages.write(path, page)
    except InputError as error:
        raise Unreadable(str(error)) from None
    return path
