"""The commands for Train Path Applications."""

import re
from typing import Annotated
from zoneinfo import ZoneInfo

import typer

from safeworking.access.processes import Process
from safeworking.cli.access.office import OFFICER, File, Journal, On, office_at, say
from safeworking.cli.journals import Officer
from safeworking.cli.output import Json, Output, day_named, show
from safeworking.errors import InputError
from safeworking.text import excerpt

app = typer.Typer()
Id = Annotated[str, typer.Argument(metavar="ID", help="Such as PA1.")]
_PROCESS_HELP = "A new timetable, a notice, the daily plan, or a change on the day."


@app.command()
def deadlines(
    process: Annotated[Process, typer.Option(help=_PROCESS_HELP)],
    date: Annotated[str, typer.Option(metavar="YYYY-MM-DD", help="The day that the change takes effect.")],
    output: Output = None,
    json: Json = False,
) -> None:
    """List who must do what by when."""
    from safeworking.access.deadlines import DUTIES
    from safeworking.files.export import Sheet

    day = day_named(date, ZoneInfo("Australia/Sydney"))
    rows = [
        (
            f"{due:%Y-%m-%d}",
            f"{due:%H:%M}" if each.unit == "hours" else None,
            f"{each.amount:g} {each.unit}".replace("1 days", "1 day"),
            each.who,
            each.what,
        )
        for each in DUTIES[process]
        for due in [each.due(day)]
    ]
    show([Sheet(f"Deadlines, {process} for {day}", ("Date", "Time", "Ahead", "Who", "What"), rows)], output, json)


@app.command()
def apply(
    file: File,
    process: Annotated[Process, typer.Option(help=_PROCESS_HELP)] = Process.STN,
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Lodge Train Path Applications, one for each train in the file."""
    from safeworking.access.applications import lodge

    with office_at(journal, on, officer) as office:
        for each in re.split(r" (?=PA\d+ is lodged: )", lodge(office, file, process)):
            say(each)


@app.command()
def evaluate(id: Id, journal: Journal = None, on: On = None, officer: Officer = OFFICER) -> None:
    """Check one against the timetable, possessions, passenger priority and entitlements."""
    _step(id, "evaluate", journal, on, officer)


@app.command()
def offer(id: Id, journal: Journal = None, on: On = None, officer: Officer = OFFICER) -> None:
    """Offer the nearest free path, and keep it for the applicant."""
    _step(id, "offer", journal, on, officer)


@app.command()
def accept(id: Id, journal: Journal = None, on: On = None, officer: Officer = OFFICER) -> None:
    """Accept one, or record that its operator has taken the alternative."""
    _step(id, "accept", journal, on, officer)


@app.command()
def reject(
    id: Id,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why.")],
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Reject one."""
    _step(id, "reject", journal, on, officer, reason)


@app.command()
def publish(id: Id, journal: Journal = None, on: On = None, officer: Officer = OFFICER) -> None:
    """Publish one as a timetable version, a Special Train Notice or a GM Telegram."""
    _step(id, "publish", journal, on, officer)


@app.command()
def applications(
    id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Show this one in full.")] = None,
    journal: Journal = None,
    output: Output = None,
    json: Json = False,
) -> None:
    """List applications, or give one in full, which once published is its notice."""
    from safeworking.access.applications import cases
    from safeworking.access.tables import applications_sheet, case_sheets

    with office_at(journal) as office:
        found = cases(office)
        if id and id.upper() not in found:
            raise InputError(f"There is no application {excerpt(id)}.")
        show(
            case_sheets(office, found[id.upper()]) if id else [applications_sheet(office, found.values())], output, json
        )


def _step(id: str, trigger: str, journal: str | None, on: str | None, officer: str, reason: str = "") -> None:
    from safeworking.access.applications import cases, take_step
    from safeworking.control.tables import calls_sheet
    from safeworking.files.export import Sheet

    with office_at(journal, on, officer) as office:
        message, found = take_step(office, id, trigger, reason)
        say(" ".join([message, *(found.notes if found else ())]))
        if found and found.findings:
            show([Sheet("Findings", ("Against", "Cause"), [(each.against, each.cause) for each in found.findings])])
        if trigger == "offer":
            show([calls_sheet(cases(office)[id.upper()].change.service)])
        onward = {"evaluate": "offer" if found and found.findings else "accept", "offer": "accept", "accept": "publish"}
        if found and found.findings and not found.could_be_retimed:
            say(f"Next: safeworking access reject {id.upper()} --reason TEXT")
        elif trigger in onward:
            say(f"Next: safeworking access {onward[trigger]} {id.upper()}" + ", or reject it" * (trigger != "accept"))
