"""The access office: everything on file for one railway, and the one way to add to it."""

from collections.abc import Callable
from datetime import date

from attrs import define, field

from safeworking.access.records import KINDS, Entitlement, Operator
from safeworking.control import records
from safeworking.control.plan.daily import DailyPlan, Sources, daily_plan
from safeworking.control.plan.paths import day_of
from safeworking.desk.paperwork import Book, Clerk, Filing
from safeworking.journal.store import Journal
from safeworking.rules.records.state import State
from safeworking.territory.layout import Territory
from safeworking.text import fold


@define
class Office:
    clerk: Clerk
    state: State
    # When the business in hand happened, which may be before it is entered.
    now: int
    book: Book[object] = field(init=False)
    _sources: Book[object] = field(init=False)

    def __attrs_post_init__(self) -> None:
        self.book, self._sources = Book(self.journal, "access", KINDS), records.sources_book(self.journal)

    @property
    def journal(self) -> Journal:
        return self.clerk.journal

    @property
    def territory(self) -> Territory:
        return self.state.territory

    @property
    def today(self) -> date:
        return day_of(self.now, self.territory.zone)

    def sources(self) -> Sources:
        return records.sources_in(self._sources)

    def plan(self, day: date) -> DailyPlan:
        """As published, or else as it stands on file."""
        return records.published(self.journal, day) or daily_plan(self.territory, self.sources(), day)

    def entitlements(self) -> list[Entitlement]:
        return current(self.book.of(Entitlement))

    def operators(self) -> dict[str, Operator]:
        return {fold(each.name): each for each in self.book.of(Operator)}

    def file(self, line: str, compose: Callable[[], Filing[object]]) -> str:
        """`compose` raises InputError to file nothing."""
        return self.book.file(self.clerk, line, compose).message


def current(entitlements: list[Entitlement]) -> list[Entitlement]:
    """A later one for the same operator and stretch replaces the earlier."""
    latest = {(fold(each.operator), *sorted((each.start, each.end))): each for each in entitlements}
    return [each for each in latest.values() if each.paths]
