"""`safeworking log`"""

import json as json_format
import re
import sys
from contextlib import closing
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.faults import complain
from safeworking.cli.output import Output
from safeworking.errors import InputError
from safeworking.text import printable

if TYPE_CHECKING:
    from safeworking.journal.store import Journal
    from safeworking.territory.layout import Territory
    from safeworking.territory.places import Mention

from safeworking.cli.journals import Same, Source, opened


def log(
    journal: Source = None,
    train: Annotated[str | None, typer.Option(metavar="NUMBER", help="Entries about a train or its orders.")] = None,
    authority: Annotated[str | None, typer.Option(metavar="ID", help="Entries about an authority.")] = None,
    place: Annotated[str | None, typer.Option("--place", metavar="PLACE", help="A location, a road or a km.")] = None,
    start: Annotated[str | None, typer.Option("--from", metavar="TIME", help="2026-06-01, 14:30, or both.")] = None,
    end: Annotated[str | None, typer.Option("--to", metavar="TIME", help="Up to and including this time.")] = None,
    at: Annotated[
        str | None, typer.Option(metavar="TIME|ENTRY", help="Show the board as it stood then, not the entries.")
    ] = None,
    output: Output = None,
    json: Annotated[bool, typer.Option("--json", help="Print JSON Lines.")] = False,
    same: Same = None,
) -> None:
    """Search or export a journal, or show the board as it once stood."""
    from safeworking.console.record import as_sheet, draw_entry
    from safeworking.console.style import terminal
    from safeworking.files.export import export, write_jsonl
    from safeworking.journal.search import Filter, search
    from safeworking.journal.snapshots import replayed
    from safeworking.language.moments import read_moment

    if at is not None and any((train, authority, place, start, end, output)):
        raise InputError("--at shows the whole board, so it takes no filter and no --output.")
    with closing(opened(journal or same)) as record:
        territory = replayed(record).state.territory
        zone, today = territory.zone, datetime.now(UTC).astimezone(territory.zone).date()
        if at is not None:
            _board(
                record, int(at) if re.fullmatch(r"\d{1,15}", at) else read_moment(at, zone, today, "--at", True), json
            )
            return
        first = read_moment(start, zone, today, "--from") if start else None
        last = read_moment(end, zone, today, "--to", closing=True) if end else None
        if first and last and first > last:
            raise InputError("--from is later than --to.")
        entries = search(record, Filter(train, authority, _place(territory, place) if place else None, first, last))
        if output:
            export(output, [as_sheet(entries, zone)])
            print(printable(f"Wrote {output}."))
        elif json:
            write_jsonl(sys.stdout, [as_sheet(entries, zone)])
        else:
            console, found = terminal(), 0
            for head, entry in entries:
                text, found = draw_entry(head, entry, zone), found + 1
                console.print(text, soft_wrap=True) if console.is_terminal else print(text.plain)
            if not found:
                complain("No entries match.")


def _place(territory: "Territory", text: str) -> "Mention":
    """A name that the territory no longer has may still be in the record, so it is only queried."""
    from safeworking.journal.search import track_at
    from safeworking.language.words import Unreadable, Words, split
    from safeworking.territory.places import Named, PlaceError

    try:
        words = Words(split(text))
        place = words.place()
        words.finish()
    except (Unreadable, IndexError):
        name, _, part = text.strip().rpartition(" ")
        place = (
            Words(split(f'"{name}" {part}')).place()
            if part in ("main", "loop", "board") and '"' not in name
            else Named(text)
        )
    try:
        track_at(territory, place)
    except PlaceError as error:
        complain(f"Note: {error}")
    return place


def _board(journal: "Journal", when: int | datetime, json: bool) -> None:
    from safeworking.console.board import draw_board
    from safeworking.console.diagram import draw_diagram, in_use
    from safeworking.console.style import plain, terminal
    from safeworking.journal.entry import stamp
    from safeworking.journal.snapshots import replayed
    from safeworking.language.moments import local
    from safeworking.officer.views import Board

    number = when if isinstance(when, int) else journal.last_by(stamp(when))
    last = journal.head().number
    if not 1 <= number <= last:
        raise InputError(f"--at: the journal has entries 1 to {last:,}, and begins at {journal.head(1).at}.")
    replay, console = replayed(journal, number), terminal()
    state, at = replay.state, datetime.fromisoformat(replay.head.at)
    if json:
        print(json_format.dumps({"entry": number, "time": local(at, state.territory.zone), **Board(state, at).data()}))
        return
    title = f"{state.territory.name}, after entry {number} at {local(at, state.territory.zone)}"
    diagram = draw_diagram(state, console.width, in_use(state)) if state.ledger.claims else ()
    for part in (plain(title, "bold"), "", *draw_board(state, at, console.width), *diagram):
        console.print(part)
