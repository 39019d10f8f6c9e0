"""The commands for incidents, suspensions and disputes."""

import re
from typing import Annotated

import typer

from safeworking.cli.access.office import OFFICER, Journal, On, office_at, say
from safeworking.cli.journals import Officer
from safeworking.cli.output import Json, Output, show
from safeworking.control.priority.networks import Cause
from safeworking.errors import InputError
from safeworking.text import excerpt

app = typer.Typer()
IncidentId = Annotated[str, typer.Argument(metavar="INCIDENT", help="Such as INC1.")]


@app.command()
def incident(
    description: Annotated[str, typer.Argument(metavar="TEXT", help="What happened.")],
    cause: Annotated[Cause, typer.Option(help="state is elsewhere in New South Wales; outside is beyond it.")],
    at: Annotated[str, typer.Option(metavar="LOCATION", help="Where, or one end of the stretch.")],
    to: Annotated[str | None, typer.Option(metavar="LOCATION", help="The other end.")] = None,
    until: Annotated[str | None, typer.Option(metavar="TIME", help="When it is expected to be over.")] = None,
    delay: Annotated[list[str] | None, typer.Option(metavar="TRAIN=MINUTES", help="May be repeated.")] = None,
    fault: Annotated[str, typer.Option(metavar="KIND", help="For below-rail: track, overhead, signals...")] = "",
    failed: Annotated[str, typer.Option(metavar="TRAIN", help="A train that cannot go on.")] = "",
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Record an incident, and list the operators to notify."""
    from safeworking.access.incidents import record
    from safeworking.access.records import Incident
    from safeworking.access.tables import incident_sheets
    from safeworking.control.plan.clashes import taken_by
    from safeworking.language.moments import read_moment
    from safeworking.territory.places import PlaceError, find_location

    with office_at(journal, on, officer) as office:
        try:
            start, end = (find_location(office.territory, name).name for name in (at, to or at))
            taken_by(office.territory, start, end)
        except PlaceError as error:
            raise InputError(f"--at or --to: {error.cause} {error.advice if 'mean' in error.advice else ''}") from None
        over = int(read_moment(until, office.territory.zone, office.today, "--until").timestamp()) if until else None
        if not description.strip() or (over and not 0 < over - office.now < 60 * 86_400):
            raise InputError("An incident needs a description, and any --until must be within the 60 days after it.")
        made = Incident("", office.now, start, end, cause, description, over, fault, failed.upper())
        message, made = record(office, made, _delays(delay or []))
        say(message)
        show(incident_sheets(office, made))


@app.command()
def delay(
    incident: IncidentId,
    delays: Annotated[list[str], typer.Argument(metavar="TRAIN=MINUTES...")],
    journal: Journal = None,
    officer: Officer = OFFICER,
) -> None:
    """Put more delay down to an incident."""
    from safeworking.access.incidents import attribute

    with office_at(journal, None, officer) as office:
        say(attribute(office, incident, _delays(delays)))


@app.command()
def incidents(
    id: Annotated[str | None, typer.Argument(metavar="[INCIDENT]", help="List this one's notifications.")] = None,
    journal: Journal = None,
    output: Output = None,
    json: Json = False,
) -> None:
    """List incidents."""
    from safeworking.access.incidents import find_incident
    from safeworking.access.tables import incident_sheets, incidents_sheet

    with office_at(journal) as office:
        show(incident_sheets(office, find_incident(office, id)) if id else [incidents_sheet(office)], output, json)


@app.command()
def suspend(
    incident: IncidentId,
    by: Annotated[str, typer.Option(metavar="NAME", help="The manager who authorised it.")],
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why.")],
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Suspend the priority rules after an incident. No safeworking rule is affected."""
    from safeworking.access import incidents

    with office_at(journal, on, officer) as office:
        say(incidents.suspend(office, incident, by, reason))


@app.command()
def resume(journal: Journal = None, on: On = None, officer: Officer = OFFICER) -> None:
    """End the suspension of the priority rules."""
    from safeworking.access import incidents

    with office_at(journal, on, officer) as office:
        say(incidents.resume(office))


@app.command()
def dispute(
    order: Annotated[str, typer.Argument(metavar="ORDER", help="The authority that carried out the decision.")],
    complaint: Annotated[str, typer.Argument(metavar="TEXT")],
    operator: Annotated[str, typer.Option(metavar="NAME", help="Who complains.")],
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Record an operator's complaint about a decision."""
    from safeworking.access.disputes import lodge

    with office_at(journal, on, officer) as office:
        say(lodge(office, operator, order.upper(), complaint))


@app.command()
def reply(
    id: Annotated[str, typer.Argument(metavar="DISPUTE", help="Such as DIS1.")],
    text: Annotated[str, typer.Argument(metavar="TEXT", help="The outcome, and any remedy.")],
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Record the written reply to a dispute."""
    from safeworking.access import disputes

    with office_at(journal, on, officer) as office:
        say(disputes.reply(office, id.upper(), text))


@app.command()
def disputes(journal: Journal = None, on: On = None, output: Output = None, json: Json = False) -> None:
    """List disputes, with their reply dates."""
    from safeworking.access.tables import disputes_sheet

    with office_at(journal, on) as office:
        show([disputes_sheet(office)], output, json)


def _delays(given: list[str]) -> dict[str, int]:
    delays: dict[str, int] = {}
    for each in given:
        if not (found := re.fullmatch(r"([^=\s]+)=([1-9][0-9]{0,3})", each)) or found[1].upper() in delays:
            raise InputError(f"{excerpt(each)} is not a delay. Write 8831=25, in whole minutes, once for each train.")
        delays[found[1].upper()] = int(found[2])
    return delays
