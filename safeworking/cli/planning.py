"""The options from which `plan`, `graph` and `simulate` all make a day's plan."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from attrs import evolve, frozen

from safeworking.cli.desk import TERRITORY_HELP
from safeworking.cli.faults import complain
from safeworking.cli.journals import railway
from safeworking.cli.priority import RULES_HELP
from safeworking.errors import InputError

if TYPE_CHECKING:
    from safeworking.control.plan.daily import DailyPlan, Sources
    from safeworking.journal.store import Journal
    from safeworking.territory.layout import Territory


def _files(help: str) -> Any:
    return typer.Option(metavar="FILE", help=f"{help} May be repeated.", readable=False)


Timetables = Annotated[
    list[str] | None,
    typer.Argument(metavar="[TIMETABLE]...", help="Default: the journal's, or else an invented one for central-west."),
]
TerritoryName = Annotated[str | None, typer.Option("--territory", metavar="FILE", help=TERRITORY_HELP)]
JournalName = Annotated[
    str | None,
    typer.Option("--journal", metavar="FILE|URL", help="Take the territory, and what is on file, from here."),
]
Notices = Annotated[list[Path] | None, _files("Special Train Notices and GM Telegrams.")]
Possessions = Annotated[list[Path] | None, _files("Planned possessions.")]
Confirmations = Annotated[list[Path] | None, _files("Operators' word on which trains will run.")]
OneOffs = Annotated[list[Path] | None, _files("One-off paths.")]
Rules = Annotated[str | None, typer.Option(metavar="NAME", help=f"{RULES_HELP} Default: ric.")]


class NoTimetable(InputError):
    pass


@frozen
class Planning:
    territory: "Territory"
    sources: "Sources"
    journal: "Journal | None"
    # Whether any file was named. If not, a plan that has been published stands.
    revised: bool

    def fresh(self, day: date) -> "DailyPlan":
        from safeworking.control.plan.daily import daily_plan

        if not (self.sources.editions or self.sources.notices):
            raise NoTimetable(
                "There is no timetable. Name a file or 'example', or file one with: safeworking access timetable"
            )
        return daily_plan(self.territory, self.sources, day)

    def current(self, day: date) -> "DailyPlan":
        from safeworking.control.controller import still_on
        from safeworking.control.records import published

        found = published(self.journal, day) if self.journal and not self.revised else None
        return still_on(self.territory, found) if found else self.fresh(day)


@contextmanager
def planning(
    timetables: list[str] | None,
    territory: str | None,
    address: str | None,
    notices: list[Path] | None = None,
    possessions: list[Path] | None = None,
    confirmations: list[Path] | None = None,
    one_offs: list[Path] | None = None,
    starting: bool = False,
) -> Iterator[Planning]:
    """With `starting`, a journal that is not there is made."""
    from safeworking.control.plan import changes
    from safeworking.control.plan.daily import Sources
    from safeworking.control.records import sources_book, sources_in
    from safeworking.control.timetable.loading import EXAMPLE, load_timetable
    from safeworking.territory.loading import DEFAULT, load_territory

    revised = any((timetables, notices, possessions, confirmations, one_offs))
    loaded = [
        load_timetable(each) for each in timetables or [EXAMPLE] * (address is None and territory in (None, DEFAULT))
    ]
    for note in (f"Note: {each.source}: {note}" for each in loaded for note in each.notes):
        complain(note)
    with railway(address, territory, starting) if address else nullcontext((None, None)) as (journal, state):
        laid = state.territory if state else load_territory(territory or DEFAULT)
        filed = sources_in(sources_book(journal)) if journal else Sources()
        sources = Sources(
            [changes.Edition(f"Timetable {Path(each.source).name}", each.services) for each in loaded]
            or filed.editions,
            [
                *filed.notices,
                *(each for file in notices or () for each in changes.read_notices(file)),
                *(each for file in one_offs or () for each in changes.read_one_offs(file)),
            ],
            [
                *filed.possessions,
                *(each for file in possessions or () for each in changes.read_possessions(file, laid)),
            ],
            [
                *filed.confirmations,
                *(each for file in confirmations or () for each in changes.read_confirmations(file)),
            ],
        )
        yield Planning(laid, sources, journal, revised)


def under(
    plan: "DailyPlan",
    rules: str | None,
    tolerance: float | None,
    passenger_precedence: bool,
    earlier: "DailyPlan | None",
) -> "DailyPlan":
    """With no rules named, those of the plan published `earlier` stand."""
    from safeworking.control.priority.by_rank import require_rank
    from safeworking.control.priority.contenders import network_named

    if earlier and not rules:
        rules, passenger_precedence = earlier.rules, passenger_precedence or earlier.passenger_precedence
        tolerance = earlier.tolerance if tolerance is None else tolerance
    network = network_named(rules or plan.rules, tolerance)
    for path in plan.paths if network.ranking else ():
        try:
            require_rank(network, path.kind)
        except InputError as error:
            raise InputError(f"Train {path.train}: {error}") from None
    return evolve(plan, rules=network.name, tolerance=tolerance, passenger_precedence=passenger_precedence)
