"""`safeworking territory`"""

import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.desk import TERRITORY_HELP, default_journal
from safeworking.cli.faults import FAILED, complain
from safeworking.errors import InputError
from safeworking.text import printable

if TYPE_CHECKING:
    from safeworking.territory.survey import Survey

app = typer.Typer(help="Check, show, import or adopt a territory.", no_args_is_help=True, rich_markup_mode=None)

Source = Annotated[str, typer.Argument(metavar="[TERRITORY]", help=TERRITORY_HELP)]
NewFile = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="A new file. Default: standard output.")
]


@app.command()
def check(territory: Source = "central-west") -> None:
    """List every fault in a territory. Exits 2 if there are any."""
    from safeworking.territory.layout import lay_out
    from safeworking.territory.loading import load_survey

    survey, notes = load_survey(territory)
    laid = lay_out(survey)
    entries = [location.entry for location in laid.locations.values()]
    junctions = sum(bool(entry.joins) for line in survey.lines for entry in line.entries)
    length = sum(line.entries[-1].km - line.entries[0].km for line in survey.lines)
    if not any(entry.boundary for entry in entries):
        notes.append("No location is a boundary, so no train can be removed.")
    _tell(notes)
    counts = {
        "lines": len(survey.lines),
        "locations": len(entries),
        "loops": sum(bool(entry.loop) for entry in entries),
        "junctions": junctions,
        "route km": f"{length / 1000:,.1f}",
    }
    print(printable(f"{survey.name}: ok ({', '.join(f'{key}: {value}' for key, value in counts.items())})"))


@app.command()
def show(territory: Source = "central-west") -> None:
    """Print a territory's locations and its line diagram."""
    from safeworking.console.diagram import draw_diagram
    from safeworking.console.reference import draw_locations
    from safeworking.console.style import plain, terminal
    from safeworking.rules.records.state import State
    from safeworking.territory.layout import lay_out
    from safeworking.territory.loading import load_survey

    survey, notes = load_survey(territory)
    laid, console = lay_out(survey), terminal()
    _tell(notes)
    console.print(plain(f"{survey.name}, on {survey.timezone} time", "bold"))
    *diagram, _key = draw_diagram(State(laid), console.width, lambda _: True)
    for part in ("", *draw_locations(laid), "", *diagram):
        console.print(part)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV, TSV or xlsx location list.", readable=False)],
    output: NewFile = None,
    name: Annotated[str | None, typer.Option(help="The territory's name. Default: its lines' names.")] = None,
    timezone: Annotated[str | None, typer.Option(help="Default: Australia/Sydney.")] = None,
) -> None:
    """Turn a spreadsheet's location list into a territory file."""
    from safeworking.files.decoding import read_bytes
    from safeworking.territory.location_list import read_location_list

    write_territory(*read_location_list(read_bytes(file), str(file), name, timezone), output)


def write_territory(survey: "Survey", notes: list[str], output: Path | None) -> None:
    from safeworking.territory.toml_file import write_toml

    _tell(notes)
    data = write_toml(survey).encode()
    if output is None:
        sys.stdout.buffer.write(data)
        return
    try:
        with output.open("xb") as new:
            new.write(data)
    except FileExistsError:
        raise InputError(f"{output}: already exists, and has been left as it was. Name a new file.") from None
    except OSError as error:
        raise InputError(f"{output}: cannot be written: {error.strerror}.") from None
    print(printable(f"Wrote {output}. Look it over with: safeworking territory show {output}"))


@app.command()
def adopt(
    territory: Annotated[str, typer.Argument(metavar="TERRITORY", help=TERRITORY_HELP)],
    journal: Annotated[
        str | None, typer.Option(metavar="FILE|URL", help="Default: the one for a territory of that name.")
    ] = None,
    officer: Annotated[str | None, typer.Option(metavar="NAME", help="Who is adopting it, for the record.")] = None,
) -> None:
    """Carry a journal on with a revised territory. Exits 1 if that would disturb held track."""
    from safeworking.desk.engine import Engine
    from safeworking.territory.loading import load_survey

    survey, notes = load_survey(territory)
    _tell(notes)
    with closing(Engine(journal or default_journal(territory), None, officer)) as engine:
        answer = engine.adopt(survey)
    if not answer.ok:
        complain(f"Refused ({answer.code}): {answer.message}")
        raise typer.Exit(FAILED)
    print(printable(answer.message))


def _tell(notes: list[str]) -> None:
    for note in notes:
        complain(f"Note: {note}")
