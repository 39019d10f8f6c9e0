"""`safeworking timetable`"""

import json as json_format
from pathlib import Path
from typing import Annotated

import typer
from attrs import evolve

from safeworking.cli.faults import complain
from safeworking.cli.output import Json, show
from safeworking.cli.planning import TerritoryName
from safeworking.cli.territory import NewFile, write_territory
from safeworking.errors import InputError
from safeworking.text import did_you_mean, excerpt

app = typer.Typer(help="Read a timetable, or draft a territory from one.", no_args_is_help=True, rich_markup_mode=None)


@app.command("show")
def show_(
    file: Annotated[str, typer.Argument(metavar="FILE", help="CSV, TSV, xlsx, a GTFS folder or zip, or: example.")],
    train: Annotated[str | None, typer.Option(metavar="NUMBER", help="Give this train's calls.")] = None,
    territory: TerritoryName = None,
    json: Json = False,
) -> None:
    """Print what was read. With a territory, also list the stops that it lacks."""
    from safeworking.control.tables import calls_sheet, service_data, services_sheet
    from safeworking.control.timetable.loading import lacking, load_timetable
    from safeworking.files.export import Sheet
    from safeworking.territory.loading import load_territory

    timetable = load_timetable(file)
    services = [
        each for each in timetable.services if train is None or train.upper() in (each.train, each.name.upper())
    ]
    if train is not None and not services:
        hint = did_you_mean(train, (each.train for each in timetable.services))
        raise InputError(f"{file}: has no train {excerpt(train)}. {hint}".strip())
    missing = lacking(load_territory(territory), services) if territory else None
    if json:
        more = {} if missing is None else {"lacking": missing}
        print(json_format.dumps({"trains": [*map(service_data, services)], "notes": timetable.notes, **more}))
        return
    for note in timetable.notes:
        complain(f"Note: {note}")
    sheets = (
        [*map(calls_sheet, services)]
        if train
        else [services_sheet(f"{len(services):,} trains in {timetable.source}", services)]
    )
    if missing is not None:
        rows = [(place, len(trains), " ".join(trains[:5])) for place, trains in missing.items()]
        sheets.append(Sheet("Stops that the territory lacks", ("Stop", "Trains", "Such as"), rows))
    elif not train:
        sheets[0] = evolve(sheets[0], notes=("--train NUMBER gives a train's calls.",))
    show(sheets)


@app.command()
def draft(
    feed: Annotated[Path, typer.Argument(metavar="FEED", help="A GTFS folder or zip with distances.", readable=False)],
    output: NewFile = None,
) -> None:
    """Draft a territory file from a feed."""
    from safeworking.control.timetable.draft import draft_territory

    write_territory(*draft_territory(feed), output)
