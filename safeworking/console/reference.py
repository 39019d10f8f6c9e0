"""Things to look up: the commands, and the territory's locations."""

from collections.abc import Iterator

from rich.console import RenderableType

from safeworking.console.diagram import KEY
from safeworking.console.style import COMMAND, QUIET, grid, plain, table
from safeworking.language.usage import EVERY_USAGE, GROUPS, PLACES, Usage
from safeworking.territory.layout import Territory
from safeworking.territory.survey import Entry, Stop
from safeworking.territory.track import km

_KEYS = {
    "F2, Ctrl-O": "A Train Order, question by question",
    "F3, Ctrl-N, Enter": "Anything else that is new: a train, a TOA, a restriction...",
    "F4, Ctrl-T": "The next step for a live authority",
    "F8": "Train control's outlook",
    "Esc": "Back one question",
    "PgUp, PgDn": "Move the diagram along the railway",
    "Shift-↑, Shift-↓": "Scroll the log",
    "Tab, ↑, ↓": "Complete a word, or recall a command",
    "Ctrl-Q": "Close the desk; everything is already recorded",
}


def draw_help() -> Iterator[RenderableType]:
    yield plain("Every authority goes: compile, issue, readback, authorise, then fulfil or cancel.")
    rows = grid()
    for heading, verbs in GROUPS.items():
        rows.add_row()
        rows.add_row("", plain(heading, "bold"))
        for verb in verbs.split():
            rows.add_row(plain(verb, COMMAND), plain(EVERY_USAGE[verb].purpose))
    yield from (rows, "")
    yield from map(plain, PLACES)
    yield plain("'help order' shows one command in full. Tab completes names.")


def draw_keys() -> Iterator[RenderableType]:
    rows = grid()
    for keys, meaning in _KEYS.items():
        rows.add_row(plain(keys, COMMAND), plain(meaning))
    yield from (rows, "", plain(KEY), "")
    yield plain("The strips at the top show each whole line: o is a location, and { } the part drawn below.")
    yield from ("", *draw_help())


def draw_usage(usage: Usage) -> Iterator[RenderableType]:
    yield plain(f"{usage.purpose}.", "bold")
    rows = grid()
    for index, form in enumerate(usage.forms):
        rows.add_row(plain("or" if index else "Usage", QUIET), plain(form, COMMAND))
    rows.add_row(plain("Example", QUIET), plain(usage.example))
    yield rows
    yield from map(plain, usage.notes)


def draw_locations(territory: Territory) -> Iterator[RenderableType]:
    for line, surveyed in zip(territory.lines.values(), territory.survey.lines, strict=True):
        rows = table(f"{line.name} line", "Location", "km", "Yard limits", "Loop", "Notes")
        for stop, entry in zip(line.stops, surveyed.entries, strict=True):
            rows.add_row(*map(plain, _row(stop, entry)))
        yield from (rows, "")
    yield plain("* assumed, or a default", QUIET)


def _row(stop: Stop, entry: Entry) -> tuple[str, ...]:
    home = stop.home

    def marked(text: str, key: str, of: Entry = home) -> str:
        return text + "*" * (key in of.assumed or (key == "yard" and not of.yard))

    notes = [marked("boundary", "boundary")] * home.boundary
    notes += [marked(f"joins {entry.joins} end", "joins", entry)] * bool(entry.joins)
    notes += [f"{home.area} area"] * bool(home.area)
    yard = marked(" to ".join(map(km, stop.limits)), "yard")
    loop = marked(f"{home.loop} m", "loop") if home.loop else "none"
    return home.name, marked(km(stop.km), "km", entry), yard, loop, ", ".join(notes)
