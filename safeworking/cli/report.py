"""`safeworking report`"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.access.office import Journal, office_at
from safeworking.cli.output import Json, Output, day_named, show
from safeworking.errors import InputError

if TYPE_CHECKING:
    from safeworking.access.performance import Period

app = typer.Typer(help="Report on how the railway ran.", no_args_is_help=True, rich_markup_mode=None)
First = Annotated[str | None, typer.Option("--from", "--date", metavar="YYYY-MM-DD", help="The first day.")]
Last = Annotated[str | None, typer.Option("--to", metavar="YYYY-MM-DD", help="The last day.")]
_LONGEST = 3660


@app.command()
def notices(
    first: First = None, last: Last = None, journal: Journal = None, output: Output = None, json: Json = False
) -> None:
    """The 24-hour notice of each departure from the priority rules. Default: yesterday and today."""
    from safeworking.access import reports

    with _period(journal, first, last, 2) as period:
        show([reports.departures(period, as_notices=True)], output, json)


@app.command()
def weekly(
    first: First = None, last: Last = None, journal: Journal = None, output: Output = None, json: Json = False
) -> None:
    """The week's departures from the rules, and the five indicators. Default: the last 7 days."""
    from safeworking.access import reports

    with _period(journal, first, last, 7) as period:
        show([reports.departures(period, as_notices=False), *reports.indicators(period)], output, json)


@app.command()
def indicators(
    first: First = None, last: Last = None, journal: Journal = None, output: Output = None, json: Json = False
) -> None:
    """QR's five indicators, for each operator. Default: the last 7 days."""
    from safeworking.access import reports

    with _period(journal, first, last, 7) as period:
        show(reports.indicators(period), output, json)


@app.command()
def on_time(
    first: First = None,
    last: Last = None,
    within: Annotated[int | None, typer.Option(min=0, metavar="MINUTES", help="Default: the plan's tolerance.")] = None,
    journal: Journal = None,
    output: Output = None,
    json: Json = False,
) -> None:
    """On-time running, by operator and class. Default: the last 7 days."""
    from safeworking.access import reports

    with _period(journal, first, last, 7) as period:
        show([reports.on_time(period, within)], output, json)


@app.command()
def running(
    first: First = None,
    last: Last = None,
    train: Annotated[str | None, typer.Option(metavar="NUMBER", help="Give this train's every location.")] = None,
    journal: Journal = None,
    output: Output = None,
    json: Json = False,
) -> None:
    """A day's actual running against its plan. Default: today."""
    from safeworking.access import reports

    with _period(journal, first, last, 1) as period:
        show(reports.running(period, train and train.upper()), output, json)


@contextmanager
def _period(journal: str | None, first: str | None, last: str | None, days: int) -> Iterator["Period"]:
    from safeworking.access.performance import period

    with office_at(journal) as office:
        zone, span = office.territory.zone, timedelta(days - 1)
        start = day_named(first, zone, "--from") if first else day_named(last, zone, "--to") - span
        end = day_named(last, zone, "--to") if last else start + span
        if not 0 <= (end - start).days <= _LONGEST:
            raise InputError("--to must be on or after --from, and within ten years of it.")
        yield period(office, start, end)
