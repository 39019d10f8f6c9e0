"""The commands for the standing papers."""

from typing import Annotated

import typer

from safeworking.cli.access.office import OFFICER, File, Journal, MaybeFile, On, office_at, say
from safeworking.cli.faults import complain
from safeworking.cli.journals import Officer
from safeworking.cli.output import Date, Json, Output, day_named, show
from safeworking.cli.planning import TerritoryName

app = typer.Typer()
Days = Annotated[int, typer.Option(min=1, max=400, help="How many days ahead to list.")]


@app.command()
def timetable(
    files: Annotated[list[str], typer.Argument(metavar="TIMETABLE...", help="Any that 'timetable show' reads.")],
    start: Annotated[str | None, typer.Option("--from", metavar="YYYY-MM-DD", help="Default: today.")] = None,
    journal: Journal = None,
    territory: TerritoryName = None,
    officer: Officer = OFFICER,
) -> None:
    """File a new version of the standard timetable. This starts the journal if need be."""
    from safeworking.access.registers import file_timetable
    from safeworking.control.timetable.loading import load_timetable

    timetables = [load_timetable(each) for each in files]
    with office_at(journal, None, officer, territory, starting=True) as office:
        say(file_timetable(office, timetables, day_named(start, office.territory.zone, "--from")))


@app.command()
def notices(file: File, journal: Journal = None, officer: Officer = OFFICER) -> None:
    """File the network's own Special Train Notices or GM Telegrams."""
    from safeworking.access.registers import file_notices

    with office_at(journal, None, officer) as office:
        say(file_notices(office, file))


@app.command()
def confirm(file: File, journal: Journal = None, officer: Officer = OFFICER) -> None:
    """File operators' word on which trains will run."""
    from safeworking.access.registers import file_confirmations

    with office_at(journal, None, officer) as office:
        say(file_confirmations(office, file))


@app.command()
def possessions(
    file: MaybeFile = None,
    withdraw: Annotated[list[str] | None, typer.Option(metavar="NAME", help="A possession to withdraw.")] = None,
    days: Days = 56,
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
    output: Output = None,
    json: Json = False,
) -> None:
    """File or list planned possessions, with the paths that each affects."""
    from safeworking.access.registers import file_possessions
    from safeworking.access.tables import occasions_sheet
    from safeworking.control.plan.changes import read_possessions

    with office_at(journal, on, officer) as office:
        if file or withdraw:
            complain(file_possessions(office, read_possessions(file, office.territory) if file else [], withdraw or []))
        show([occasions_sheet(office, "Possessions", office.sources().possessions, days)], output, json)


@app.command()
def events(
    file: MaybeFile = None,
    days: Days = 183,
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
    output: Output = None,
    json: Json = False,
) -> None:
    """File or list Special Events, with the paths that each affects."""
    from safeworking.access.registers import file_events, special_events
    from safeworking.access.tables import occasions_sheet

    with office_at(journal, on, officer) as office:
        if file:
            complain(file_events(office, file))
        show([occasions_sheet(office, "Special Events", special_events(office), days)], output, json)


@app.command()
def entitlements(
    file: MaybeFile = None,
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
    output: Output = None,
    json: Json = False,
) -> None:
    """File or list each operator's Capacity Entitlements."""
    from safeworking.access.registers import file_entitlements
    from safeworking.access.tables import entitlements_sheet

    with office_at(journal, on, officer) as office:
        if file:
            complain(file_entitlements(office, file))
        show([entitlements_sheet(office, office.today)], output, json)


@app.command()
def operators(
    file: MaybeFile = None,
    journal: Journal = None,
    officer: Officer = OFFICER,
    output: Output = None,
    json: Json = False,
) -> None:
    """File or list operators, with their accreditation, agreements and contacts."""
    from safeworking.access.registers import file_operators
    from safeworking.access.tables import operators_sheet

    with office_at(journal, None, officer) as office:
        if file:
            complain(file_operators(office, file))
        show([operators_sheet(office)], output, json)


@app.command()
def capacity(date: Date = None, journal: Journal = None, output: Output = None, json: Json = False) -> None:
    """Show a week's maximum, contracted, maintenance and available capacity, by section."""
    from safeworking.access.tables import capacity_sheets

    with office_at(journal) as office:
        show(capacity_sheets(office, day_named(date, office.territory.zone)), output, json)
