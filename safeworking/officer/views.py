"""The commands that only look. They change nothing, so they are not recorded.

Each gives a view, which a console draws. A caller with no screen has it in plain words.
"""

from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from attrs import AttrsInstance, asdict, evolve, field, frozen

from safeworking import pages
from safeworking.desk import values
from safeworking.desk.deciding import published
from safeworking.desk.engine import Engine
from safeworking.desk.live import live_authorities, live_trains
from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.files.export import Sheet, sheets_data
from safeworking.language.forms import form
from safeworking.language.progress import progress
from safeworking.language.summary import notes, railway_summary
from safeworking.language.usage import EVERY_USAGE, GROUPS, PLACES, Usage
from safeworking.language.words import Unreadable, Words
from safeworking.officer.advice import Adviser
from safeworking.officer.printing import BLANKS, blank_page, filled_page
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.layout import Location, Territory
from safeworking.territory.places import PlaceError, find_location
from safeworking.territory.track import Span, km, meets
from safeworking.text import did_you_mean, excerpt

Rows = tuple[tuple[str, str], ...]


@frozen
class View:
    # The alarms that time had brought by the moment of asking.
    raised: tuple[values.Alarm, ...] = field(default=(), kw_only=True)

    def lines(self) -> Iterable[str]:
        raise NotImplementedError

    def data(self) -> dict[str, object]:
        """What `--json` adds beside the text."""
        return {}

    def in_words(self) -> Answer:
        return Answer(ok=True, message="\n".join(self.lines()), alarms=self.raised)


@frozen
class Board(View):
    state: State
    now: datetime

    def lines(self) -> Iterable[str]:
        return (f"{each.label}: {each.value}" for each in railway_summary(self.state, self.now))

    def data(self) -> dict[str, object]:
        live: dict[str, Iterable[AttrsInstance]] = {
            "authorities": live_authorities(self.state),
            "trains": live_trains(self.state),
            "standing": published(standing_alarms(self.state)),
        }
        return {key: [asdict(each) for each in found] for key, found in live.items()}


@frozen
class Diagram(View):
    state: State
    # With neither, just the lines that are in use.
    around: Location | None = None
    is_whole: bool = False

    def lines(self) -> Iterable[str]:
        territory = self.state.territory
        held = [(claim.holder, claim.track) for claim in self.state.ledger.claims.values()]
        held += [(f"Closed for {each.train}", each.track) for each in self.state.closures]
        if self.around:
            held = [(holder, track) for holder, track in held if meets(track, (*self.around.elements, *self.beside()))]
        return [f"{holder}: {territory.describe(track)}" for holder, track in held if track] or ["No track is held."]

    def beside(self) -> set[Span]:
        """The sections that lead out of the location asked for."""
        exits = [self.around.exit(down) for down in (True, False)] if self.around else []
        return {leg.span for each in exits for leg in self.state.territory.onward(each)}


@frozen
class Shown(View):
    """An authority. One that has ended has no form."""

    form: Rows
    remark: str
    progress: Rows

    def lines(self) -> Iterable[str]:
        return (self.remark, *(f"{label}: {text}" for label, text in self.progress))

    def in_words(self) -> Answer:
        return evolve(View.in_words(self), form=self.form)


@frozen
class Printed(View):
    path: Path

    def lines(self) -> Iterable[str]:
        return [f"Wrote {self.path}."]


@frozen
class Help(View):
    # None, for the list of them all.
    usage: Usage | None

    def lines(self) -> Iterable[str]:
        if self.usage:
            return (f"{self.usage.purpose}.", *self.usage.forms, f"Example: {self.usage.example}", *self.usage.notes)
        return (*(f"{verb}: {EVERY_USAGE[verb].purpose}" for verb in " ".join(GROUPS.values()).split()), *PLACES)


@frozen
class Locations(View):
    territory: Territory

    def lines(self) -> Iterable[str]:
        for line in self.territory.lines.values():
            for stop in line.stops:
                loop = f", with a loop of {stop.home.loop} m" if stop.home.loop else ""
                yield f"{stop.home.name}: km {km(stop.km)} on {line.name}{loop}"


@frozen
class Outlook(View):
    sheets: list[Sheet]

    def lines(self) -> Iterable[str]:
        for sheet in self.sheets:
            rows = list(sheet.rows)
            yield sheet.title if rows else f"{sheet.title}: none"
            for row in rows:
                cells = zip(sheet.headings, row, strict=True)
                yield "; ".join(f"{heading}: {value}" for heading, value in cells if value not in (None, ""))
            yield from sheet.notes

    def data(self) -> dict[str, object]:
        return sheets_data(self.sheets)


def look(engine: Engine, adviser: Adviser, verb: str, line: Words) -> View:
    """Raises Unreadable, or InputError if it names something that was never recorded."""
    argument = line.name() if verb in ("help", "diagram", "show", "print") and line.peek() is not None else None
    line.finish()
    state = engine.refresh()
    match verb:
        case "board":
            return Board(state, engine.clock())
        case "diagram":
            return _diagram(state, argument)
        case "show":
            return _show(engine, argument)
        case "print":
            return Printed(_print(engine, argument))
        case "outlook":
            return Outlook(adviser.sheets())
        case "locations":
            return Locations(state.territory)
    return _help(argument)


def _help(verb: str | None) -> Help:
    if verb is not None and verb.lower() not in EVERY_USAGE:
        raise Unreadable(f"There is no command {excerpt(verb)}. {did_you_mean(verb, EVERY_USAGE)}".strip())
    return Help(None if verb is None else EVERY_USAGE[verb.lower()])


def _diagram(state: State, name: str | None) -> Diagram:
    if name is None or name.lower() == "all":
        return Diagram(state, is_whole=name is not None or not state.ledger.claims)
    try:
        return Diagram(state, find_location(state.territory, name))
    except PlaceError as error:
        raise InputError(str(error)) from None


def _show(engine: Engine, id: str | None) -> Shown:
    if id is None:
        raise Unreadable("Expected a number such as TO1 after 'show'.")
    state, id = engine.state, id.upper()
    if authority := state.live(id):
        fields = tuple((str(each.label), each.value) for each in form(state, authority, {}, engine.clock()))
        remark = "; ".join([f"{id} is {authority.status}", *notes(authority)]) + "."
        return Shown(fields, remark, progress(state, id, authority.status, engine.areas))
    if status := engine.status(id):
        return Shown((), f"{id} is {status}.", progress(state, id, Status(status)))
    hint = did_you_mean(id, (each.id for each in state.authorities))
    raise InputError(f"There is no authority {excerpt(id)}. {hint}".strip())


def _print(engine: Engine, which: str | None) -> Path:
    state, name = engine.state, (which or "").lower()
    authority = state.live(name.upper())
    if authority is None and name not in BLANKS:
        raise InputError(f"Name a live authority, or for a blank form one of: {', '.join(BLANKS)}.")
    # Paper outlives the screen, so a form from a lesson must not pass for a real one, or replace one.
    training = engine.journal.in_memory
    path = Path(f"{'training-' * training}form-{name}.html").absolute()
    page = filled_page(state, authority, engine.clock(), training) if authority else blank_page(BLANKS[name])
    try:
        pages.write(path, page)
    except InputError as error:
        raise Unreadable(str(error)) from None
    return path
