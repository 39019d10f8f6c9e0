"""What train control files in the journal. Times are seconds since 1970."""

from datetime import date

from attrs import frozen

from safeworking.control.plan.changes import Confirmation, Edition, Notice, Possession
from safeworking.control.plan.daily import DailyPlan, Sources
from safeworking.control.priority.networks import Cause
from safeworking.desk.paperwork import Book
from safeworking.journal.store import Journal

TIMETABLE, RUNNING, SUSPENSIONS = "timetable", "running", "suspensions"


@frozen
class Possessions:
    """With no occasions, it is withdrawn."""

    name: str
    occasions: tuple[Possession, ...]


@frozen
class Due:
    """When a train that has yet to enter will be ready to."""

    train: str
    day: date
    at: int


@frozen
class Preference:
    """An operator's choice between two of its own trains."""

    train: str
    over: str
    day: date


@frozen
class Decision:
    """An order that sent one train ahead of another."""

    at: int
    order: str
    first: str
    held: str
    # The date of the held train's path.
    day: date
    limits: str
    minutes: int
    ruling: str
    departs: bool = False
    # The suspension of the rules that was in force.
    authority: str = ""


@frozen
class Reason:
    order: str
    text: str


@frozen
class Delay:
    train: str
    day: date
    minutes: int
    cause: Cause
    incident: str = ""


@frozen
class Suspension:
    """Of the priority rules alone (QR 4.5.2). A later record of the same name gives its end."""

    name: str
    start: int
    by: str
    reason: str
    incident: str
    end: int | None = None


@frozen
class Particulars:
    """What a train's consist says, for the desk."""

    train: str
    day: date
    length: int
    loco: str
    place: str
    admitted: bool


def sources_book(journal: Journal) -> Book[object]:
    return Book(journal, TIMETABLE, (Edition, Notice, Possessions, Confirmation))


def sources_in(book: Book[object]) -> Sources:
    """Possessions that are filed under a name replace any filed under it before."""
    latest = {each.name: each.occasions for each in book.of(Possessions)}
    possessions = [each for occasions in latest.values() for each in occasions]
    return Sources(book.of(Edition), book.of(Notice), possessions, book.of(Confirmation))


def plans_book(journal: Journal) -> Book[DailyPlan]:
    return Book(journal, "plan", (DailyPlan,))


def published(journal: Journal, day: date) -> DailyPlan | None:
    return next(reversed(list(plans_book(journal).about(day.isoformat()))), None)


def running_book(journal: Journal, after: int = 0) -> Book[object]:
    return Book(journal, RUNNING, (Due, Preference, Decision, Reason, Delay, Particulars), after)


def suspensions_book(journal: Journal) -> Book[Suspension]:
    return Book(journal, SUSPENSIONS, (Suspension,))


def suspensions_in(book: Book[Suspension]) -> list[Suspension]:
    return list({each.name: each for each in book.of(Suspension)}.values())
