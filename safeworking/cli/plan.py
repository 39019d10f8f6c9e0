"""`safeworking plan`"""

from datetime import timedelta
from typing import Annotated

import typer

from safeworking.cli import planning as options
from safeworking.cli.desk import default_journal
from safeworking.cli.faults import FAILED, complain
from safeworking.cli.journals import Officer
from safeworking.cli.output import Date, Json, Output, day_named, show
from safeworking.cli.priority import Precedence, Tolerance


def plan(
    timetables: options.Timetables = None,
    date: Date = None,
    territory: options.TerritoryName = None,
    journal: options.JournalName = None,
    notices: options.Notices = None,
    possessions: options.Possessions = None,
    confirmations: options.Confirmations = None,
    one_off: options.OneOffs = None,
    provisional: Annotated[bool, typer.Option("--provisional", help="Add the provisional next day.")] = False,
    amba: Annotated[bool, typer.Option("--amba", help="Give the 48-hour AMBA report instead.")] = False,
    publish: Annotated[bool, typer.Option("--publish", help="File it in the journal, for the desks.")] = False,
    rules: options.Rules = None,
    tolerance: Tolerance = None,
    passenger_precedence: Precedence = False,
    officer: Officer = "Train programming",
    output: Output = None,
    json: Json = False,
) -> None:
    """Make and check the Daily Train Plan. Exits 1 if it has conflicts."""
    from safeworking.control import tables
    from safeworking.control.plan import daily
    from safeworking.control.plan.clashes import clashes
    from safeworking.control.records import plans_book, published
    from safeworking.desk.paperwork import Clerk, Filing

    address = journal or (str(default_journal(territory)) if publish else None)
    with options.planning(
        timetables, territory, address, notices, possessions, confirmations, one_off, publish
    ) as made:
        zone = made.territory.zone
        day = day_named(date, zone)
        plans = [made.fresh(day + timedelta(days)) for days in range(1 + (provisional or amba))]
        earlier = published(made.journal, day) if made.journal else None
        plans[0] = first = options.under(plans[0], rules, tolerance, passenger_precedence, earlier)
        found = [clashes(made.territory, each.paths, each.windows) for each in plans]
        if amba:
            title = f"AMBA report, the 48 hours from 00:01 on {day}"
            sheets = [tables.paths_sheet(title, daily.amba(plans), day, zone)]
            for omission in dict.fromkeys(omission for each in plans for omission in each.omissions):
                complain(f"Note: {omission}")
        else:
            titles = ("Daily Train Plan", "Provisional plan")
            sheets = [
                sheet for each in zip(titles, plans, found, strict=False) for sheet in tables.plan_sheets(*each, zone)
            ]
        if publish and made.journal:
            message = f"The plan for {day} is published, with {len(first.paths)} paths, under {first.rules} rules."
            plans_book(made.journal).file(
                Clerk(made.journal, officer), f"plan {day}", lambda: Filing([first], message, str(day))
            )
            complain(f"{message} Journal: {made.journal.name}")
    show(sheets, output, json)
    if found[0] and not amba:
        raise typer.Exit(FAILED)
