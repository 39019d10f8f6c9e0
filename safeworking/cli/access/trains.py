"""The commands for consists and admission."""

from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.access.office import OFFICER, File, Journal, On, office_at, say
from safeworking.cli.faults import FAILED
from safeworking.cli.journals import Officer
from safeworking.cli.output import Date, day_named, show

if TYPE_CHECKING:
    from safeworking.access.office import Office
    from safeworking.access.records import Consist

app = typer.Typer()


@app.command()
def consist(
    file: File,
    manifest: Annotated[bool, typer.Option("--manifest", help="Ask only for what WAGR's manifest does.")] = False,
    revised_at: Annotated[str | None, typer.Option(metavar="LOCATION", help="Where it changed on the way.")] = None,
    journal: Journal = None,
    on: On = None,
    officer: Officer = OFFICER,
) -> None:
    """Check and file a Train Consist. Exits 1 if the train is not admitted."""
    from safeworking.access.admission import file_consist
    from safeworking.access.consists import read_consist

    read = read_consist(file, manifest)
    with office_at(journal, on, officer) as office:
        say(file_consist(office, read, revised_at, f"access consist {file.name}"))
        _verdict(office, read)


@app.command()
def admit(
    train: Annotated[str, typer.Argument(metavar="TRAIN")],
    date: Date = None,
    journal: Journal = None,
    officer: Officer = OFFICER,
) -> None:
    """Check a train's five prerequisites again. Exits 1 if it is not admitted."""
    from safeworking.access import admission

    with office_at(journal, None, officer) as office:
        day = day_named(date, office.territory.zone)
        say(admission.check_again(office, train.upper(), day))
        if filed := admission.latest_consist(office, train.upper(), day):
            _verdict(office, filed)


def _verdict(office: "Office", filed: "Consist") -> None:
    from safeworking.access.admission import prerequisites
    from safeworking.access.tables import prerequisites_sheet

    show([prerequisites_sheet(found := prerequisites(office, filed.operator, filed.day, has_consist=True))])
    if any(each.met is False for each in found):
        raise typer.Exit(FAILED)
