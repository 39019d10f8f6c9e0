"""`safeworking graph`"""

import time
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli import planning as options
from safeworking.cli.faults import complain
from safeworking.cli.output import Date, day_named
from safeworking.errors import InputError

if TYPE_CHECKING:
    from safeworking.control.plan.daily import DailyPlan
    from safeworking.journal.store import Journal
    from safeworking.territory.layout import Territory


def graph(
    timetables: options.Timetables = None,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="A .svg, .png or .pdf file.")] = Path(
        "graph.svg"
    ),
    date: Date = None,
    start: Annotated[str, typer.Option("--from", metavar="HH:MM", help="The left edge.")] = "00:00",
    end: Annotated[
        str, typer.Option("--to", metavar="HH:MM", help="The right edge, which may be past 24:00.")
    ] = "24:00",
    line: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Default: every line that is used.")] = None,
    territory: options.TerritoryName = None,
    journal: options.JournalName = None,
    notices: options.Notices = None,
    possessions: options.Possessions = None,
    confirmations: options.Confirmations = None,
    one_off: options.OneOffs = None,
) -> None:
    """Draw the time-distance graph. With a journal, it shows actual running and authorities too."""
    from safeworking.control.plan.daily import DailyPlan
    from safeworking.files.dates import DAY, read_time

    try:
        first, last = read_time(start), read_time(end)
    except ValueError as error:
        raise InputError(f"--from or --to: {error}.") from None
    with options.planning(timetables, territory, journal, notices, possessions, confirmations, one_off) as made:
        day = day_named(date, made.territory.zone)
        try:
            plan = made.current(day)
        except options.NoTimetable:
            if made.journal is None:
                raise
            plan = DailyPlan(day, ())
        draw(
            made.territory,
            plan,
            made.journal,
            (first, last if last > first else first // DAY * DAY + DAY + last % DAY),
            line,
            output,
        )


def draw(
    territory: "Territory",
    plan: "DailyPlan",
    journal: "Journal | None",
    edges: tuple[int, int],
    names: list[str] | None,
    output: Path,
) -> None:
    from safeworking.control.graph import draw_graph
    from safeworking.control.picture import picture_of
    from safeworking.control.plan.paths import instant, section_between
    from safeworking.territory.places import PlaceError, find_line

    start, end = (instant(plan.day, each, territory.zone) for each in edges)
    picture = picture_of(territory, plan, journal, start, end, int(time.time()))
    used = {
        section_between(territory, a.location, b.location).line
        for path in plan.paths
        for a, b in pairwise(path.timings)
    }
    used |= {span.line for each in picture.holdings for span in each.tracks[0][1]}
    try:
        lines = [find_line(territory, name) for name in names or ()]
    except PlaceError as error:
        raise InputError(f"--line: {error}") from None
    draw_graph(picture, lines or [each for each in territory.lines.values() if each.name in used or not used], output)
    for omission in plan.omissions:
        complain(f"Note: {omission}")
    complain(f"Wrote {output}.")
