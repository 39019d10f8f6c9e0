"""What was planned and what happened over some days, in one pass through the record."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta

from attrs import frozen

from safeworking.access.capacity import is_under
from safeworking.access.office import Office
from safeworking.access.records import Entitlement
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.plan.paths import TrainPath, instant
from safeworking.control.records import Decision, Delay, Due, Reason, published, running_book
from safeworking.control.running.present import GIVEN_UP
from safeworking.control.running.progress import Progress, progress_of
from safeworking.control.running.sightings import Sightings
from safeworking.journal.entry import stamp
from safeworking.text import fold

_MARGIN = timedelta(days=4)


@frozen
class Period:
    office: Office
    first: date
    last: date
    now: int
    plans: list[DailyPlan]
    # Of the paths that were due to have started.
    running: list[Progress]
    departures: list[Decision]
    reasons: dict[str, str]
    entitlements: dict[str, list[Entitlement]]
    notes: tuple[str, ...]

    def __str__(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first} to {self.last}"

    def covers(self, at: int) -> bool:
        zone = self.office.territory.zone
        return instant(self.first, 0, zone) <= at < instant(self.last + timedelta(1), 0, zone)

    def is_settled(self, progress: Progress) -> bool:
        """Whether it has run, or is so overdue that it will not."""
        return progress.has_run or progress.path.start + GIVEN_UP <= self.now

    def agreed_range(self, path: TrainPath) -> int | None:
        own = (each.agreed_range for each in self.entitlements.get(fold(path.operator), ()) if is_under(each, path))
        return min((each for each in own if each is not None), default=None)


def period(office: Office, first: date, last: date) -> Period:
    journal, territory = office.journal, office.territory
    start, end = (datetime.fromtimestamp(instant(day, 0, territory.zone), UTC) for day in (first, last))
    ends = journal.head(journal.last_by(stamp(end + _MARGIN)))
    begins = (journal.first_from(stamp(start - _MARGIN)) or journal.head().number) - 1
    seen = Sightings(journal, journal.head(begins)).catch_up(ends.number)
    # A simulated day may lie ahead of the clock.
    now = max([office.now, *(stays[-1].ended or 0 for stays in seen.stays.values())])
    # The days either side are matched too, so that their trains are not taken for these.
    found = {day: published(journal, day) for day in _days(first - timedelta(1), last + timedelta(1))}
    paths = (path for day, plan in found.items() if plan for path in plan.paths if path.day == day)
    book = running_book(journal)
    running = progress_of(territory, paths, seen.stays, book.of(Due), book.of(Delay))
    given = {id for id, each in seen.holdings.items() if each.came_into_force}
    entitlements = defaultdict(list)
    for each in office.entitlements():
        entitlements[fold(each.operator)].append(each)
    missing = [day for day in _days(first, last) if not found[day]]
    return Period(
        office=office,
        first=first,
        last=last,
        now=now,
        plans=[plan for day in _days(first, last) if (plan := found[day])],
        running=[
            each for each in running if first <= each.path.day <= last and (each.has_run or each.path.start <= now)
        ],
        departures=[each for each in book.of(Decision) if each.departs and each.order in given],
        reasons={each.order: each.text for each in book.of(Reason)},
        entitlements=entitlements,
        notes=(f"Days with no published plan, and so not counted: {len(missing)}, from {missing[0]}.",)
        if missing
        else (),
    )


def _days(first: date, last: date) -> Iterator[date]:
    return (first + timedelta(days) for days in range((last - first).days + 1))
