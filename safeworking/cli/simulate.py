"""`safeworking simulate`"""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from safeworking.cli import planning as options
from safeworking.cli.faults import FAILED, complain
from safeworking.cli.graph import draw
from safeworking.cli.output import Date, Json, Output, day_named, show
from safeworking.cli.priority import Precedence, Tolerance


def simulate(
    timetables: options.Timetables = None,
    seed: Annotated[int, typer.Option(help="The same seed gives the same delays.")] = 1,
    date: Date = None,
    rules: options.Rules = None,
    tolerance: Tolerance = None,
    passenger_precedence: Precedence = False,
    first_come: Annotated[
        bool, typer.Option("--first-come", help="Ignore the rules: first come, first served.")
    ] = False,
    record: Annotated[Path | None, typer.Option(metavar="FILE", help="Keep the day in this new journal.")] = None,
    graph: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw the day, as .svg, .png or .pdf.")] = None,
    territory: options.TerritoryName = None,
    journal: options.JournalName = None,
    notices: options.Notices = None,
    possessions: options.Possessions = None,
    confirmations: options.Confirmations = None,
    one_off: options.OneOffs = None,
    output: Output = None,
    json: Json = False,
) -> None:
    """Run a day with seeded delays, the adviser giving real orders. It never writes to --journal."""
    from safeworking.control.plan.paths import instant
    from safeworking.control.simulation import Simulation
    from safeworking.control.tables import simulation_sheets

    with options.planning(timetables, territory, journal, notices, possessions, confirmations, one_off) as made:
        plan = made.current(day_named(date, made.territory.zone))
        plan = options.under(plan, rules, tolerance, passenger_precedence, plan)
        day = Simulation(made.territory, plan, seed, not first_come, record, made.journal)
    with closing(day.engine):
        for omission in plan.omissions:
            complain(f"Note: {omission}")
        show(simulation_sheets(day.run(), seed), output, json)
        if graph:
            hours = -((instant(plan.day, 0, made.territory.zone) - day.now) // 3600)
            draw(day.engine.state.territory, day.plan, day.engine.journal, (0, 3600 * max(24, hours)), None, graph)
    if len(day.arrived) < len(day.plan.paths):
        raise typer.Exit(FAILED)
